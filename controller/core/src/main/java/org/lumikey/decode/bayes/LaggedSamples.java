package org.lumikey.decode.bayes;

import java.util.Arrays;

/**
 * A stretch of filtered EEG, laid out so that each sample and those before it form one lagged vector.
 *
 * @param first the number of its first sample
 * @param values by sample, then channel, from {@code layout.lags()} samples before the first
 * @param weights from 1 for clean EEG down to 0 for an artefact or a gap
 */
record LaggedSamples(long first, double rate, LagLayout layout, double[] values, double[] weights) {
    int length() {
        return weights.length;
    }

    /** Where in the values the lagged vector of the n-th sample starts. */
    int vectorAt(int n) {
        return n * layout.channels().length;
    }

    /** Where in the values the n-th sample itself starts. */
    int sampleAt(int n) {
        return vectorAt(n + layout.lags());
    }

    /** Each channel's weighted sum of squares. */
    double[] energies() {
        double[] sums = new double[layout.channels().length];
        for (int n = 0; n < length(); n++) {
            for (int c = 0; c < sums.length; c++) {
                double value = values[sampleAt(n) + c];
                sums[c] += weights[n] * value * value;
            }
        }
        return sums;
    }

    /** A copy of the samples numbered {@code from} up to, but not including, {@code to}. */
    LaggedSamples part(long from, long to) {
        int start = (int) (from - first);
        int end = (int) (to - first);
        return new LaggedSamples(
                from,
                rate,
                layout,
                Arrays.copyOfRange(values, vectorAt(start), sampleAt(end)),
                Arrays.copyOfRange(weights, start, end));
    }
}
