package org.lumikey.layout;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import org.lumikey.timing.Wave;

/** Reads a list of targets: {@code 5.0:7.9:0.1}, {@code 13,17,21} or {@code 8@0,8@90}, in any mixture. */
public final class Targets {
    private static final int MOST = 512;

    private Targets() {}

    public static List<Wave> parse(String text) {
        List<Wave> waves = new ArrayList<>();
        for (String item : text.split(",", -1)) {
            String[] range = item.split(":", -1);
            String[] phased = item.split("@", -1);
            if (range.length == 3) {
                addRange(waves, number(range[0]), number(range[1]), number(range[2]));
            } else if (phased.length == 2) {
                waves.add(Wave.of(number(phased[0]), number(phased[1])));
            } else {
                waves.add(Wave.of(number(item)));
            }
            refuseMoreThanMost(waves.size());
        }
        return List.copyOf(waves);
    }

    /** Like {@link #parse}, for targets that a decoder must tell apart. */
    public static List<Wave> parseDistinct(String text) {
        List<Wave> waves = parse(text);
        if (new HashSet<>(waves).size() < waves.size()) {
            throw new IllegalArgumentException("A target is listed twice. Give each its own frequency or phase.");
        }
        return waves;
    }

    /** Reads frequencies for the keys. The box chooses the phases itself. */
    public static List<Double> keyFrequencies(String text) {
        List<Double> hz = parseDistinct(text).stream().map(Wave::hz).toList();
        Frequencies.requireDistinguishable(hz);
        if (hz.stream().anyMatch(each -> each < 4.5 || each > 45)) {
            throw new IllegalArgumentException("The keys flicker at 4.5 to 45 Hz. Choose frequencies in that range.");
        }
        return hz;
    }

    private static void addRange(List<Wave> waves, double from, double to, double step) {
        if (step < 1e-6 || to < from) {
            throw new IllegalArgumentException("A range of targets rises by a positive step, such as 5.0:7.9:0.1.");
        }
        double count = Math.floor((to - from) / step + 1e-6) + 1;
        refuseMoreThanMost(count);
        for (int i = 0; i < count; i++) {
            waves.add(Wave.of(from + i * step));
        }
    }

    private static void refuseMoreThanMost(double count) {
        if (!(count <= MOST)) {
            throw new IllegalArgumentException("There can be at most " + MOST + " targets. Use a larger step.");
        }
    }

    private static double number(String text) {
        try {
            return new BigDecimal(text.strip()).doubleValue();
        } catch (NumberFormatException e) {
            throw new IllegalArgumentException(
                    "'" + text + "' is not a target. Write targets as 5.0:7.9:0.1, 13,17,21 or 8@0,8@90.", e);
        }
    }
}
