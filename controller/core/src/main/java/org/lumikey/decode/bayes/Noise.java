package org.lumikey.decode.bayes;

import java.util.HashMap;
import java.util.Map;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * The background EEG at one time, as a matrix for each frequency that whitens it. Whitened, the Fourier integral of T
 * seconds of noise has variance T in every channel and no correlation between them, whatever the amplifier's units.
 *
 * <p>Each frequency's own covariance is shrunk towards the shape of a broad band round it. The broad band has enough
 * samples within a second or two, and the narrow one takes over as the stream goes on.
 */
final class Noise {
    private static final double NARROW_HZ = 0.8;
    private static final double BROAD_HZ = 8;
    private static final double GRID_HZ = 0.25;

    /** What the broad band's shape is worth, in samples for each channel. */
    private static final double SHAPE_SAMPLES = 6;

    /** The fewest samples from which a level is taken: with few seconds, the narrow band widens to hold them. */
    private static final double LEVEL_SAMPLES = 30;

    /** Keeps a flat or duplicated channel from making the covariance singular. */
    private static final double LOADING = 1e-5;

    /** More of it while the samples are few for the number of channels. */
    private static final double EARLY_LOADING = 0.05;

    /** Leakage is allowed for as in a window this short. That errs high, because all harmonics leak together. */
    private static final double LEAKY_SECONDS = 0.3;
    /** From nearer than this, {@link Background}'s frames have measured it already. */
    private static final double FAR_HZ = 4;

    private final DMatrixRMaj[] sums;
    private final double seconds;
    private final double binHz;
    private final int channels;
    private final Map<Long, DMatrixRMaj> whiteners = new HashMap<>();

    /**
     * Takes what {@link Background} measured.
     *
     * @param sums for each bin, the real cross-products of the channels, summed over frames that overlap by half
     * @param seconds the total length of those frames
     */
    Noise(DMatrixRMaj[] sums, double seconds, double binHz) {
        this.sums = sums;
        this.seconds = Math.max(seconds, 0.1);
        this.binHz = binHz;
        channels = sums[0].numRows;
    }

    DMatrixRMaj whitener(double hz) {
        return whiteners.computeIfAbsent(
                Math.round(hz / GRID_HZ), step -> Matrices.inverseRoot(covariance(step * GRID_HZ)));
    }

    private DMatrixRMaj covariance(double hz) {
        double samplesPerWidth = seconds * Math.sqrt(4 * Math.PI);
        double width = Math.max(NARROW_HZ, LEVEL_SAMPLES / samplesPerWidth);
        double samples = samplesPerWidth * width;
        DMatrixRMaj narrow = average(hz, width, false);
        DMatrixRMaj shape = average(hz, BROAD_HZ, true);
        double loading = channels / (samplesPerWidth * BROAD_HZ) * EARLY_LOADING;
        for (int c = 0; c < channels; c++) {
            shape.add(c, c, loading * shape.get(c, c) + LOADING / channels);
        }
        DMatrixRMaj unshape = Matrices.inverseRoot(shape);
        double level = CommonOps_DDRM.trace(Matrices.transform(unshape, narrow)) / channels;
        double own = samples / (samples + SHAPE_SAMPLES * channels);
        CommonOps_DDRM.add(own, narrow, (1 - own) * Math.max(level, Float.MIN_NORMAL), shape, narrow);
        addLeakage(hz, narrow);
        return narrow;
    }

    /**
     * A window's sharp ends spill every band into every other. Above an amplifier's low-pass filter there is nothing
     * else, and unless it is expected it passes for a harmonic.
     */
    private void addLeakage(double hz, DMatrixRMaj covariance) {
        for (int bin = 1; bin < sums.length; bin++) {
            double below = hz - bin * binHz;
            double mirrored = hz + bin * binHz;
            if (Math.abs(below) > FAR_HZ) {
                double spilt = (1 / (below * below) + 1 / (mirrored * mirrored)) / (2 * Math.PI * Math.PI);
                CommonOps_DDRM.addEquals(covariance, spilt * binHz / (LEAKY_SECONDS * seconds), sums[bin]);
            }
        }
    }

    /** The mean over a Gaussian band: of the spectrum, or of its shape alone with every bin given the same power. */
    private DMatrixRMaj average(double hz, double widthHz, boolean shapeOnly) {
        DMatrixRMaj mean = new DMatrixRMaj(channels, channels);
        double centre = Math.min(hz / binHz, sums.length - 1);
        double width = widthHz / binHz;
        double total = 0;
        int last = (int) Math.min(sums.length - 1, Math.ceil(centre + 3 * width));
        for (int bin = (int) Math.max(1, centre - 3 * width); bin <= last; bin++) {
            double weight = Matrices.bell((bin - centre) / width);
            double scale = shapeOnly ? CommonOps_DDRM.trace(sums[bin]) + Float.MIN_NORMAL : seconds;
            CommonOps_DDRM.addEquals(mean, weight / scale, sums[bin]);
            total += weight;
        }
        CommonOps_DDRM.divide(mean, total);
        return mean;
    }
}
