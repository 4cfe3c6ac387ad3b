package org.lumikey.decode.bayes;

import java.util.Arrays;

/**
 * A stretch of filtered EEG in which each sample has been multiplied by its weight.
 *
 * @param first the number of its first sample
 * @param samples by channel, then sample
 * @param weights from 1 for clean EEG down to 0 for an artefact or a gap
 */
record Excerpt(long first, double rate, double[][] samples, double[] weights) {
    int length() {
        return weights.length;
    }

    /** How many seconds of clean EEG it is worth. */
    double seconds() {
        double sum = 0;
        for (double weight : weights) {
            sum += weight;
        }
        return sum / rate;
    }

    /** What lies from that sample number on. */
    Excerpt from(long sample) {
        int skip = (int) Math.min(length(), Math.max(0, sample - first));
        double[][] rest = new double[samples.length][];
        Arrays.setAll(rest, c -> Arrays.copyOfRange(samples[c], skip, length()));
        return new Excerpt(first + skip, rate, rest, Arrays.copyOfRange(weights, skip, length()));
    }
}
