package org.lumikey.decode.classic;

import java.util.Collection;
import java.util.Optional;
import org.ejml.simple.SimpleMatrix;
import org.lumikey.decode.DecoderOptions;
import org.lumikey.decode.Training;
import org.lumikey.eeg.StreamInfo;

/**
 * Filter-bank ensemble task-related component analysis (Nakanishi et al. 2018, IEEE Trans Biomed Eng 65:104). Every
 * target's spatial filter is applied to the window and to each target's mean trial, and the best correlation wins.
 */
public final class TrcaDecoder extends TemplateDecoder {
    private static final int HARMONICS = 5;

    /** Without a window in the options, it looks for as long as its trials lasted. */
    public TrcaDecoder(StreamInfo info, DecoderOptions options, Optional<Training> training) {
        super("trca", info, options, training);
    }

    @Override
    Matcher matcher(Collection<Taught> taught) {
        SimpleMatrix ensemble = taught.stream()
                .map(this::filter)
                .reduce((above, below) -> above.concatRows(below))
                .orElseThrow();
        return (window, template, wave) -> correlation(ensemble.mult(window), ensemble.mult(template));
    }

    /**
     * The mixture of channels that repeats best from trial to trial. A single trial has nothing to repeat, so then it
     * is the mixture that best follows the flicker's harmonics.
     */
    private SimpleMatrix filter(Taught target) {
        SimpleMatrix shared = target.sum();
        if (target.trials() == 1) {
            SimpleMatrix harmonics =
                    Subspaces.sinusoids(target.wave().hz(), HARMONICS, info.rate(), shared.getNumCols());
            shared = shared.mult(Subspaces.basis(harmonics).transpose());
        }
        SimpleMatrix whitening = Subspaces.whitening(target.products());
        return Subspaces.strongest(Subspaces.products(whitening.mult(shared)))
                .direction()
                .mult(whitening)
                .scale(Math.sqrt(target.trials()));
    }
}
