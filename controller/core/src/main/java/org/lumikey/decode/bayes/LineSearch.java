package org.lumikey.decode.bayes;

import static org.lumikey.decode.bayes.BayesConstants.ALPHA_LINE_SECONDS;
import static org.lumikey.decode.bayes.BayesConstants.LINE_PROMINENCE;

import java.util.Optional;
import java.util.stream.Stream;

/** Finds the part of a stretch in which one frequency is strongest, and whether it is a steady line there. */
final class LineSearch {
    private static final double STEP_SECONDS = 0.1;
    private static final int LEAST_STEPS = 6;
    /** The first, coarse search tries every so many steps. */
    private static final int STRIDE = 4;
    /** How many of the nearest independent frequencies on each side a line is compared with. */
    private static final int NEIGHBOURS = 3;

    private final LaggedSamples stretch;
    private final int channels;
    private final int stepSamples;
    private final int steps;
    private final Phasors wave;
    /** The weighted Fourier sums up to each step. */
    private final Phasors[] sums;
    /** The sum of the weights up to each step. */
    private final double[] weights;

    private int from;
    private int to;
    private double power;

    /** Each search reads the stretch as it then is. */
    LineSearch(LaggedSamples stretch) {
        this.stretch = stretch;
        channels = stretch.layout().channels().length;
        stepSamples = (int) Math.ceil(STEP_SECONDS * stretch.rate());
        steps = (stretch.length() + stepSamples - 1) / stepSamples;
        wave = new Phasors(stretch.length());
        sums = Stream.generate(() -> new Phasors(channels)).limit(steps + 1L).toArray(Phasors[]::new);
        weights = new double[steps + 1];
    }

    private void addStep(int step) {
        int first = step * stepSamples;
        int end = Math.min(stretch.length(), first + stepSamples);
        double weight = weights[step];
        for (int n = first; n < end; n++) {
            weight += stretch.weights()[n];
            wave.re[n] *= stretch.weights()[n];
            wave.im[n] *= stretch.weights()[n];
        }
        weights[step + 1] = weight;
        double[] values = stretch.values();
        int start = stretch.sampleAt(first);
        for (int c = 0; c < channels; c++) {
            double real = 0;
            double imaginary = 0;
            for (int n = first, at = start + c; n < end; n++, at += channels) {
                real += values[at] * wave.re[n];
                imaginary -= values[at] * wave.im[n];
            }
            sums[step + 1].re[c] = sums[step].re[c] + real;
            sums[step + 1].im[c] = sums[step].im[c] + imaginary;
        }
    }

    /** The line, less as much as noise might have put there. Alpha comes in bursts, so there a short one needs more. */
    Optional<SpectralLine> strongest(double hz) {
        new Oscillator(hz, 0, 0).fill(wave, stretch.first(), stretch.rate());
        for (int step = 0; step < steps; step++) {
            addStep(step);
        }
        locate();
        if (power == 0) {
            return Optional.empty();
        }
        double samples = weights[to] - weights[from];
        Phasors amplitudes = new Phasors(channels);
        amplitudes.add(sums[to], 1 / samples, 0);
        amplitudes.add(sums[from], -1 / samples, 0);
        double prominence = prominence(amplitudes, samples);
        double caution = BurstModel.alphaShare(hz) * ALPHA_LINE_SECONDS * stretch.rate() / samples;
        if (prominence < LINE_PROMINENCE * (1 + caution)) {
            return Optional.empty();
        }
        amplitudes.scale(1 - 1 / Math.sqrt(prominence));
        int first = from * stepSamples;
        // Samples without weight are still the past of those that follow.
        boolean opens = first == 0 || stretch.weights()[first - 1] == 0;
        return Optional.of(new SpectralLine(
                hz,
                amplitudes,
                stretch.first() + first - (opens ? stretch.layout().lags() : 0),
                stretch.first() + Math.min(stretch.length(), to * stepSamples)));
    }

    private void locate() {
        from = 0;
        to = 0;
        power = 0;
        for (int start = 0; start < steps; start += STRIDE) {
            for (int end = steps; end > start; end -= STRIDE) {
                consider(start, end);
            }
        }
        int roughFrom = from;
        int roughTo = to;
        for (int start = Math.max(0, roughFrom - STRIDE + 1); start < roughFrom + STRIDE; start++) {
            for (int end = Math.min(steps, roughTo + STRIDE - 1); end > roughTo - STRIDE; end--) {
                consider(start, end);
            }
        }
    }

    private void consider(int start, int end) {
        if (end - start < LEAST_STEPS || weights[end] - weights[start] < LEAST_STEPS * stepSamples / 2.0) {
            return;
        }
        double square = 0;
        for (int c = 0; c < channels; c++) {
            double real = sums[end].re[c] - sums[start].re[c];
            double imaginary = sums[end].im[c] - sums[start].im[c];
            square += real * real + imaginary * imaginary;
        }
        if (square > power * (weights[end] - weights[start])) {
            power = square / (weights[end] - weights[start]);
            from = start;
            to = end;
        }
    }

    /** The line's power above that of its neighbours, in units of what they have in its pattern over the scalp. */
    private double prominence(Phasors amplitudes, double samples) {
        double all = 0;
        double alike = 0;
        for (int k = -NEIGHBOURS; k <= NEIGHBOURS; k++) {
            if (k != 0) {
                Phasors neighbour = beside(amplitudes, 2 * Math.PI * k * stepSamples / samples);
                all += neighbour.dot(neighbour);
                alike += Math.pow(neighbour.dot(amplitudes), 2) + Math.pow(neighbour.cross(amplitudes), 2);
            }
        }
        double excess = 2 * NEIGHBOURS * power * samples - all;
        return excess * amplitudes.dot(amplitudes) / Math.max(alike, Double.MIN_NORMAL);
    }

    /** The Fourier sum of what the line leaves, at a frequency that turns by so much more in each step. */
    private Phasors beside(Phasors amplitudes, double radians) {
        Phasors turns = new Oscillator(-radians / (2 * Math.PI), 0, 0).over(0, to - from, 1);
        Phasors sum = new Phasors(channels);
        for (int step = from; step < to; step++) {
            double weight = weights[step + 1] - weights[step];
            double cos = turns.re[step - from];
            double sin = turns.im[step - from];
            for (int c = 0; c < channels; c++) {
                double real = sums[step + 1].re[c] - sums[step].re[c] - weight * amplitudes.re[c];
                double imaginary = sums[step + 1].im[c] - sums[step].im[c] - weight * amplitudes.im[c];
                sum.re[c] += real * cos - imaginary * sin;
                sum.im[c] += real * sin + imaginary * cos;
            }
        }
        return sum;
    }
}
