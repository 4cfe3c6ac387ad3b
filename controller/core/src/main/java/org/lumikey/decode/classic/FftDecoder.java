package org.lumikey.decode.classic;

import java.util.Arrays;
import org.jtransforms.fft.DoubleFFT_1D;
import org.lumikey.decode.DecoderOptions;
import org.lumikey.decode.DecoderOptions.Harmonics;
import org.lumikey.decode.Evidence;
import org.lumikey.decode.Trial;
import org.lumikey.eeg.StreamInfo;

/**
 * The method of Hwang et al. (2012), J Neurosci Methods 208:59: the spectrum of the mean of the channels, with no
 * taper, padded to 0.1 Hz bins. The target with the most power at its frequency (H1), at twice it (H2) or at both wins.
 */
public final class FftDecoder extends WindowDecoder {
    private static final double USUAL_SECONDS = 6;
    private static final double PADDED_SECONDS = 10;
    private static final long BIN_MICROHERTZ = 100_000;

    private final int length;
    private final Harmonics harmonics;

    public FftDecoder(StreamInfo info, DecoderOptions options) {
        super(info, options.windowSeconds().orElse(USUAL_SECONDS));
        length = samples(options.windowSeconds().orElse(USUAL_SECONDS));
        harmonics = options.harmonics();
    }

    @Override
    int windowLength(int available) {
        return available >= length ? length : 0;
    }

    @Override
    Evidence judge(Segment window, Trial trial) {
        // Targets between the bins get ten times as many.
        boolean onBins = trial.targets().stream().allMatch(target -> target.microHertz() % BIN_MICROHERTZ == 0);
        int unit = samples(onBins ? PADDED_SECONDS : 10 * PADDED_SECONDS);
        double[] spectrum = Arrays.copyOf(window.sum(), (length + unit - 1) / unit * unit);
        new DoubleFFT_1D(spectrum.length).realForward(spectrum);
        return highest(trial.targets().stream()
                .mapToDouble(target -> (harmonics == Harmonics.H2 ? 0 : power(spectrum, target.hz()))
                        + (harmonics == Harmonics.H1 ? 0 : power(spectrum, 2 * target.hz())))
                .toArray());
    }

    private double power(double[] spectrum, double hz) {
        int real = 2 * (int) Math.round(hz * spectrum.length / info.rate());
        return real + 1 < spectrum.length && !Mains.hums(hz)
                ? spectrum[real] * spectrum[real] + spectrum[real + 1] * spectrum[real + 1]
                : 0;
    }
}
