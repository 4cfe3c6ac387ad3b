package org.lumikey.decode.bayes;

import java.util.NavigableMap;
import java.util.TreeMap;
import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;
import org.jtransforms.fft.DoubleFFT_1D;

/**
 * Measures the cross-spectrum of the recent EEG, by Welch's method. The frames are short and hardly tapered, so that
 * the estimate holds the same leakage from strong bands into weak ones as the decoder's own windows do.
 */
final class Background {
    /** How far back the noise is measured. */
    static final double SECONDS = 60;

    private static final double FRAME_SECONDS = 1;
    private static final double TAPERED_SHARE = 0.1;
    private static final double LONGEST_LIFE_SECONDS = 8;
    private static final double HIGHEST_HZ = 128;

    /** One frame's Fourier coefficients by bin, and the seconds of clean EEG in it. */
    private record Frame(Phasors[] bins, double seconds) {}

    private final History history;
    private final int length;
    private final int hop;
    private final int bins;
    private final DoubleFFT_1D fft;
    private final NavigableMap<Long, Frame> frames = new TreeMap<>();
    private long since;
    private @Nullable Noise noise;
    private long expires;

    Background(History history) {
        this.history = history;
        hop = Math.max(2, (int) Math.round(FRAME_SECONDS * history.rate() / 2));
        length = 2 * hop;
        bins = (int) Math.min(hop, HIGHEST_HZ * FRAME_SECONDS);
        fft = new DoubleFFT_1D(length);
    }

    /** Measures afresh. What a channel held before it returned to use is not its noise, so that is left behind. */
    void channelsChanged(boolean oneReturned) {
        if (oneReturned) {
            since = history.end() - length;
        }
        frames.clear();
        noise = null;
    }

    /** Notes that the history has changed from that sample on. */
    void revise(long sample) {
        frames.tailMap(sample - length).clear();
    }

    /** The latest estimate, which is renewed often while it rests on little. */
    Noise noise() {
        if (noise == null || history.end() >= expires) {
            noise = estimate();
            long life = Math.min(Math.round(LONGEST_LIFE_SECONDS * history.rate()), (history.end() - oldest()) / 4);
            expires = history.end() + life;
        }
        return noise;
    }

    private long oldest() {
        return Math.max(Math.max(since, history.first()), history.end() - (long) (SECONDS * history.rate()));
    }

    private Noise estimate() {
        int channels = history.channels().length;
        DMatrixRMaj[] sums = new DMatrixRMaj[bins];
        for (int bin = 0; bin < bins; bin++) {
            sums[bin] = new DMatrixRMaj(channels, channels);
        }
        double seconds = 0;
        frames.headMap(oldest()).clear();
        long start = (oldest() + hop - 1) / hop * hop;
        for (; start + length <= history.end(); start += hop) {
            seconds += add(frames.computeIfAbsent(start, this::frameAt), sums);
        }
        seconds += add(frameAt(Math.max(start, history.end() - length)), sums);
        return new Noise(sums, seconds, history.rate() / length);
    }

    private static double add(Frame frame, DMatrixRMaj[] sums) {
        for (int bin = 0; bin < sums.length; bin++) {
            frame.bins()[bin].addOuter(frame.bins()[bin], 1, sums[bin]);
        }
        return frame.seconds();
    }

    private Frame frameAt(long start) {
        Excerpt excerpt = history.read(start, start + length);
        int channels = excerpt.samples().length;
        Phasors[] spectrum = new Phasors[bins];
        for (int bin = 0; bin < bins; bin++) {
            spectrum[bin] = new Phasors(channels);
        }
        double seconds = 0;
        for (int n = 0; n < length; n++) {
            double taper = Math.min(1, Math.min(n + 0.5, length - n - 0.5) / (TAPERED_SHARE * hop));
            seconds += taper * taper * excerpt.weights()[n] / history.rate();
            for (double[] samples : excerpt.samples()) {
                samples[n] *= taper / history.rate();
            }
        }
        for (int c = 0; c < channels; c++) {
            double[] packed = excerpt.samples()[c];
            fft.realForward(packed);
            for (int bin = 0; bin < bins; bin++) {
                spectrum[bin].re[c] = packed[2 * bin];
                spectrum[bin].im[c] = bin == 0 ? 0 : packed[2 * bin + 1];
            }
        }
        return new Frame(spectrum, seconds);
    }
}
