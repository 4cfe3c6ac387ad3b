package org.lumikey.decode.bayes;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** The weighted sum of the outer products of lagged vectors, to which an autoregression is fitted. */
final class LagCovariance {
    final LagLayout layout;
    /** Only the lower triangle is kept. */
    final DMatrixRMaj sums;
    /** The sum of the weights. */
    double samples;
    /** Each channel's weighted sum of squares, in the stretches that were added. */
    private final double[] energies;

    LagCovariance(LagLayout layout) {
        this.layout = layout;
        sums = new DMatrixRMaj(layout.size(), layout.size());
        energies = new double[layout.channels().length];
    }

    /** Adds a stretch, and fades what came before it with a time constant of so many samples. */
    void add(LaggedSamples stretch, double memory) {
        double added = 0;
        for (double weight : stretch.weights()) {
            added += weight;
        }
        scale(Math.exp(-added / memory));
        samples += added;
        Matrices.addScaled(energies, 1, stretch.energies(), energies.length);
        int size = layout.size();
        double[] vector = new double[size];
        double[][] rows = new double[size][size];
        for (int n = 0; n < stretch.length(); n++) {
            System.arraycopy(stretch.values(), stretch.vectorAt(n), vector, 0, size);
            for (int i = 0; stretch.weights()[n] > 0 && i < size; i++) {
                Matrices.addScaled(rows[i], stretch.weights()[n] * vector[i], vector, i + 1);
            }
        }
        for (int i = 0; i < size; i++) {
            for (int j = 0; j <= i; j++) {
                sums.data[i * size + j] += rows[i][j];
            }
        }
    }

    /** Adds another of the same layout, as if it rested on so many samples. */
    void addAs(LagCovariance other, double worth) {
        CommonOps_DDRM.addEquals(sums, worth / other.samples, other.sums);
        samples += worth;
    }

    /** Adds white noise with the pattern over the scalp and the power of a wave that lasts so many samples. */
    void addWhite(Phasors amplitudes, double length) {
        int channels = amplitudes.size();
        DMatrixRMaj block = new DMatrixRMaj(channels, channels);
        amplitudes.addOuter(amplitudes, 2 * length, block);
        for (int i = 0; i < layout.size(); i++) {
            for (int j = i - i % channels; j <= i; j++) {
                sums.add(i, j, block.get(i % channels, j % channels));
            }
        }
    }

    /** Convolves the spectrum with a Gaussian of this standard deviation, in cycles a sample, by a lag window. */
    void smoothSpectrum(double width) {
        int channels = layout.channels().length;
        for (int i = 0; i < layout.size(); i++) {
            for (int j = 0; j <= i; j++) {
                int lag = i / channels - j / channels;
                double radians = 2 * Math.PI * width * lag;
                sums.data[i * layout.size() + j] *= Math.exp(-radians * radians / 2);
            }
        }
    }

    /** This power over a stretch's, as a geometric mean of the channels. It is 1 if the stretch is mostly artefact. */
    double powerOver(LaggedSamples stretch) {
        double weight = Arrays.stream(stretch.weights()).sum();
        if (weight <= stretch.length() / 2.0 || samples == 0) {
            return 1;
        }
        double[] other = stretch.energies();
        return Math.exp(IntStream.range(0, energies.length)
                .mapToDouble(c -> other[c] > 0 ? Math.log(energies[c] / samples / (other[c] / weight)) : 0)
                .average()
                .orElse(0));
    }

    private void scale(double factor) {
        CommonOps_DDRM.scale(factor, sums);
        samples *= factor;
        Arrays.setAll(energies, c -> factor * energies[c]);
    }

    /** A copy with only some of the channels. */
    LagCovariance only(LagLayout part) {
        int[] places = layout.placesOf(part);
        LagCovariance copy = new LagCovariance(part);
        CommonOps_DDRM.extract(sums, places, places.length, places, places.length, copy.sums);
        copy.samples = samples;
        Arrays.setAll(copy.energies, c -> energies[places[c]]);
        return copy;
    }
}
