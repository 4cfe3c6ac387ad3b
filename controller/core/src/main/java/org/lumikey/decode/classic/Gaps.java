package org.lumikey.decode.classic;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Fills lost samples with a straight line, which adds next to nothing at the frequencies of flicker. */
final class Gaps {
    /** The line joins the means of this much EEG on either side. It holds whole cycles of either mains frequency. */
    private static final double ANCHOR_SECONDS = 0.1;

    private Gaps() {}

    /** Overwrites the samples that are not present. */
    static void bridge(double[] signal, boolean[] present, double rate) {
        int anchor = (int) Math.ceil(ANCHOR_SECONDS * rate);
        int from = 0;
        while (from < signal.length) {
            int to = from;
            while (to < signal.length && !present[to]) {
                to++;
            }
            if (to > from) {
                double before = mean(signal, present, from - anchor, from);
                double after = mean(signal, present, to, to + anchor);
                if (Double.isNaN(before) || Double.isNaN(after)) {
                    Arrays.fill(signal, from, to, from > 0 ? before : to < signal.length ? after : 0);
                } else {
                    for (int i = from; i < to; i++) {
                        signal[i] = before + (after - before) * (i - from + 1) / (to - from + 1);
                    }
                }
            }
            from = to + 1;
        }
    }

    private static double mean(double[] signal, boolean[] present, int from, int to) {
        return IntStream.range(Math.max(0, from), Math.min(signal.length, to))
                .filter(i -> present[i])
                .mapToDouble(i -> signal[i])
                .average()
                .orElse(Double.NaN);
    }
}
