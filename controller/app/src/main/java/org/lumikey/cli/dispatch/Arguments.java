package org.lumikey.cli.dispatch;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.apache.commons.cli.CommandLine;
import org.apache.commons.cli.Option;

/** A parsed command line, read with checks whose messages name the option at fault. */
public final class Arguments {
    private final CommandLine line;

    Arguments(CommandLine line) {
        this.line = line;
    }

    /** Declares an option that takes no value. */
    public static Option flag(String name, String description) {
        return Option.builder().longOpt(name).desc(description).get();
    }

    /** Declares an option that takes a value. */
    public static Option value(String name, String valueName, String description) {
        return Option.builder()
                .longOpt(name)
                .hasArg()
                .argName(valueName)
                .desc(description)
                .get();
    }

    public boolean has(String name) {
        return line.hasOption(name);
    }

    /** Every value of an option that may be repeated. */
    public List<String> all(String name) {
        return has(name) ? List.of(line.getOptionValues(name)) : List.of();
    }

    /** The option's value; the last one if it was repeated. */
    public Optional<String> text(String name) {
        return all(name).stream().reduce((earlier, later) -> later);
    }

    public String required(String name) {
        return text(name).orElseThrow(() -> new IllegalArgumentException("--" + name + " is missing. See --help."));
    }

    public Optional<Path> path(String name) {
        return text(name).map(Path::of);
    }

    public OptionalDouble number(String name, double least, double most) {
        return text(name).stream()
                .mapToDouble(text -> parse(name, text, least, most))
                .findFirst();
    }

    public int integer(String name, int least, int most, int otherwise) {
        double value = number(name, least, most).orElse(otherwise);
        if (value != Math.rint(value)) {
            throw new IllegalArgumentException("--" + name + " takes a whole number, not " + value + ".");
        }
        return (int) value;
    }

    /** The words that are not options. */
    public List<String> operands() {
        return line.getArgList();
    }

    /** The one word that is not an option. */
    public String operand(String what) {
        if (operands().size() != 1) {
            throw new IllegalArgumentException("Give exactly one " + what + ". See --help.");
        }
        return operands().get(0);
    }

    private static double parse(String name, String text, double least, double most) {
        String wanted = "--%s takes a number from %s to %s, not '%s'.".formatted(name, plain(least), plain(most), text);
        try {
            double value = new BigDecimal(text.strip()).doubleValue();
            if (value < least || value > most) {
                throw new IllegalArgumentException(wanted);
            }
            return value;
        } catch (NumberFormatException e) {
            throw new IllegalArgumentException(wanted, e);
        }
    }

    private static String plain(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }
}
