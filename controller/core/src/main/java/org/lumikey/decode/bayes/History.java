package org.lumikey.decode.bayes;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.lumikey.eeg.SampleBlock;

/** The last minute or so of the stream, filtered and weighted. Samples that are lost or too old weigh nothing. */
final class History {
    /** The whitened power up to which a component is taken for noise, whose mean is 1. */
    private static final double NOISE_POWER = 1.5;

    private final double rate;
    private final Prefilter[] filters;
    private final ArtefactGate gate;
    private final double[][] samples;
    private final double[] weights;
    private int[] channels;
    private long first = -1;
    private long end;

    History(int channelCount, double rate, double seconds) {
        this.rate = rate;
        filters = Stream.generate(() -> new Prefilter(rate)).limit(channelCount).toArray(Prefilter[]::new);
        gate = new ArtefactGate(channelCount, rate);
        weights = new double[(int) Math.ceil(seconds * rate)];
        samples = new double[channelCount][weights.length];
        channels = IntStream.range(0, channelCount).toArray();
    }

    double rate() {
        return rate;
    }

    /** The number of the oldest sample held. */
    long first() {
        return Math.max(Math.max(0, first), end - weights.length);
    }

    /** The number of the sample after the newest. */
    long end() {
        return end;
    }

    /** The channels in use, which are the rows of every excerpt. */
    int[] channels() {
        return channels;
    }

    void use(int[] wanted) {
        IntStream.of(wanted).filter(c -> Arrays.binarySearch(channels, c) < 0).forEach(gate::restart);
        channels = wanted;
    }

    /** How far filtering turned a wave of this frequency, in radians. */
    double phaseAt(double hz) {
        return filters[0].phaseAt(hz);
    }

    void accept(SampleBlock block) {
        if (first < 0 || block.first() != end) {
            resumeAt(block);
        }
        double[] sample = new double[filters.length];
        for (int n = 0; n < block.length(); n++) {
            for (int c = 0; c < filters.length; c++) {
                sample[c] = filters[c].filter(block.microvolts()[c][n]);
            }
            store(block.first() + n, sample, gate.weigh(sample, channels));
        }
        end = block.end();
    }

    private void resumeAt(SampleBlock block) {
        first = first < 0 ? block.first() : first;
        for (long lost = Math.max(end, block.first() - weights.length); lost < block.first(); lost++) {
            store(lost, new double[filters.length], 0);
        }
        for (int c = 0; c < filters.length; c++) {
            filters[c].resumeAt(block.microvolts()[c][0]);
        }
    }

    private void store(long number, double[] sample, double weight) {
        int slot = (int) (number % weights.length);
        weights[slot] = weight;
        for (int c = 0; c < sample.length; c++) {
            samples[c][slot] = weight * sample[c];
        }
    }

    /** A copy of the samples numbered {@code from} up to, but not including, {@code to}. */
    Excerpt read(long from, long to) {
        int length = (int) Math.max(0, to - from);
        Excerpt excerpt = new Excerpt(from, rate, new double[channels.length][length], new double[length]);
        for (long number = Math.max(from, first()); number < Math.min(to, end); number++) {
            int slot = (int) (number % weights.length);
            int n = (int) (number - from);
            excerpt.weights()[n] = weights[slot];
            for (int row = 0; row < channels.length; row++) {
                excerpt.samples()[row][n] = samples[channels[row]][slot];
            }
        }
        return excerpt;
    }

    /**
     * Takes a response out of a stretch, so that it is not mistaken for noise later. In each of the filter's components
     * as much is left as noise might have put there; taking it all would leave a hole in the noise's spectrum.
     */
    void subtract(Oscillator oscillator, DMatrixRMaj filter, long from, long to) {
        Excerpt excerpt = read(Math.max(from, first()), Math.min(to, end));
        double seconds = excerpt.seconds();
        if (seconds == 0) {
            return;
        }
        Phasors components = oscillator.integrate(excerpt).through(filter);
        for (int c = 0; c < components.size(); c++) {
            double size = Math.hypot(components.re[c], components.im[c]) / Math.sqrt(NOISE_POWER * seconds);
            double excess = size > 1 ? 1 - 1 / size : 0;
            components.re[c] *= excess;
            components.im[c] *= excess;
        }
        Phasors integral = components.through(Matrices.inverse(filter));
        Phasors wave = oscillator.over(excerpt);
        for (int n = 0; n < excerpt.length(); n++) {
            int slot = (int) ((excerpt.first() + n) % weights.length);
            double scale = 2 * weights[slot] / seconds;
            for (int row = 0; row < channels.length; row++) {
                samples[channels[row]][slot] -= scale * (integral.re[row] * wave.re[n] - integral.im[row] * wave.im[n]);
            }
        }
    }
}
