package org.lumikey.cli.dispatch;

import java.io.IOException;
import org.apache.commons.cli.Options;

/** One subcommand of {@code lumikey}. */
public interface Command {
    /**
     * What {@code --help} says.
     *
     * @param name what the user types
     * @param operands what follows the name, such as {@code SOURCE --targets TARGETS}
     * @param summary one sentence
     * @param example a whole command line
     */
    record Help(String name, String operands, String summary, String example) {}

    Help help();

    Options options();

    /**
     * Does the work.
     *
     * @return the exit status
     * @throws IllegalArgumentException for wrong usage or input, with a message for the user
     * @throws IOException for a failure, likewise
     */
    int run(Arguments arguments, Console console) throws IOException;
}
