package org.lumikey.decode.classic;

import java.util.Arrays;
import java.util.stream.Stream;
import org.ejml.simple.SimpleMatrix;

/**
 * The trials of one target, added up from the start of a cycle. Longer trials are cut to the shortest.
 *
 * @param trials how many
 * @param sum by channel and sample
 * @param products the channels' products, added over the trials and divided by each trial's length
 */
record Template(int trials, SimpleMatrix sum, SimpleMatrix products) {
    private static final int HARMONICS = 3;

    static Template of(SimpleMatrix trial) {
        return new Template(1, trial, Subspaces.products(trial).divide(trial.getNumCols()));
    }

    /** Reads what {@link #values} wrote. */
    static Template of(double[] values, int channels) {
        int split = 1 + channels * channels;
        return new Template(
                (int) values[0],
                new SimpleMatrix(
                        channels,
                        (values.length - split) / channels,
                        true,
                        Arrays.copyOfRange(values, split, values.length)),
                new SimpleMatrix(channels, channels, true, Arrays.copyOfRange(values, 1, split)));
    }

    /** To single precision, which halves the profile. */
    double[] values() {
        return Stream.of(
                        new double[] {trials},
                        products.getDDRM().getData(),
                        sum.getDDRM().getData())
                .flatMapToDouble(Arrays::stream)
                .map(value -> Double.parseDouble(Float.toString((float) value)))
                .toArray();
    }

    int length() {
        return sum.getNumCols();
    }

    Template plus(Template other) {
        int length = Math.min(length(), other.length());
        return new Template(
                trials + other.trials,
                sum.cols(0, length).plus(other.sum.cols(0, length)),
                products.plus(other.products));
    }

    /**
     * The mixture of channels that repeats best from trial to trial. A single trial has nothing to repeat, so then it
     * is the mixture that best follows the flicker's harmonics.
     */
    SimpleMatrix filter(double hz, double rate) {
        SimpleMatrix shared = trials > 1
                ? sum
                : sum.mult(Subspaces.basis(Subspaces.sinusoids(hz, HARMONICS, rate, length()))
                        .transpose());
        SimpleMatrix whitening = Subspaces.whitening(products);
        return Subspaces.strongest(Subspaces.products(whitening.mult(shared)))
                .direction()
                .mult(whitening)
                .scale(Math.sqrt(trials));
    }
}
