package org.lumikey.choose;

import java.util.Optional;
import org.lumikey.decode.Trial.Stakes;
import org.lumikey.spell.Menu;

/** Finds out which option of a menu the person wants. Times are seconds from the stream's first sample. */
public interface Chooser {
    /** Puts a menu to the person, in place of the one before. */
    void offer(Menu menu, Stakes stakes, double now);

    /** The choice, once it is made. After that the lights are dark, and nothing is asked until the next offer. */
    Optional<Choice> step(double now);
}
