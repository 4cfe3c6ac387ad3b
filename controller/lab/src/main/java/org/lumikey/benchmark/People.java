package org.lumikey.benchmark;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** Whose recordings are used. In each data set every second person, in order of number, was held out from tuning. */
public enum People {
    ALL,
    TUNING,
    HELD_OUT;

    /** The choice with this name on the command line. */
    public static People named(String name) {
        return switch (name.toLowerCase(Locale.ROOT)) {
            case "all" -> ALL;
            case "tuning" -> TUNING;
            case "held-out" -> HELD_OUT;
            default ->
                throw new IllegalArgumentException("--people takes all, tuning or held-out, not '" + name + "'.");
        };
    }

    /** The number in a recording's name that is its person's: the first, unless that counts runs. */
    static int numberOf(Path file) {
        String digits = file.getFileName().toString().replaceAll("run\\d+", "").replaceFirst("\\D*(\\d{0,9}).*", "$1");
        return digits.isEmpty() ? 0 : Integer.parseInt(digits);
    }

    /** These people's recordings, of all in one data set. */
    List<Path> among(List<Path> files) {
        List<Integer> numbers =
                files.stream().map(People::numberOf).distinct().sorted().toList();
        return files.stream()
                .filter(file -> this == ALL || (numbers.indexOf(numberOf(file)) % 2 == 1) == (this == HELD_OUT))
                .toList();
    }
}
