package org.lumikey.eeg.file.scan;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * How a column counts samples, learnt from the first rows.
 *
 * @param step 1, or 2 where two packets make a sample, as with a Daisy
 * @param modulus where it wraps to zero; infinity if it does not
 */
public record PacketCounter(int step, double modulus) {
    private static final int ONE_BYTE = 256;

    /** Empty unless most rows count up steadily. */
    public static Optional<PacketCounter> of(double[] counts) {
        for (int step = 1; step <= 2; step++) {
            int rise = step;
            long steady = IntStream.range(1, counts.length)
                    .filter(i -> counts[i] - counts[i - 1] == rise)
                    .count();
            if (steady > 0.6 * (counts.length - 1)) {
                return Optional.of(new PacketCounter(step, modulus(counts, step)));
            }
        }
        return Optional.empty();
    }

    private static double modulus(double[] counts, int step) {
        double largest = Arrays.stream(counts).filter(Double::isFinite).max().orElse(0);
        long wrapsAtLargest = IntStream.range(1, counts.length)
                .filter(i -> counts[i - 1] == largest && counts[i] < step)
                .count();
        if (wrapsAtLargest >= 2) {
            return step * Math.floor(largest / step + 1);
        }
        return largest < ONE_BYTE ? ONE_BYTE : Double.POSITIVE_INFINITY;
    }

    /**
     * The samples lost between two rows. The count is exact but blind to whole laps, which the time stamps supply.
     *
     * @param lostByClock what the stamps suggest, or NaN
     */
    long lost(double previous, double current, double lostByClock) {
        double rise = current - previous;
        boolean wraps = Double.isFinite(modulus) && Math.max(previous, current) < modulus;
        double lost = Math.ceil((rise < 0 && wraps ? rise + modulus : rise) / step) - 1;
        if (wraps && !Double.isNaN(lostByClock)) {
            double lap = modulus / step;
            lost += lap * Math.rint((lostByClock - lost) / lap);
        }
        return (long) Math.max(0, lost);
    }
}
