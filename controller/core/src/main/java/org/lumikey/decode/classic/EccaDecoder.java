package org.lumikey.decode.classic;

import java.util.Collection;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.ejml.simple.SimpleMatrix;
import org.lumikey.decode.DecoderOptions;
import org.lumikey.decode.Training;
import org.lumikey.eeg.StreamInfo;
import org.lumikey.timing.Wave;

/**
 * Filter-bank extended CCA (Chen et al. 2015, PNAS 112:E6058). It adds up the signed squares of four correlations: the
 * window's with the harmonics, and the window's with the mean trial through each of three spatial filters.
 */
public final class EccaDecoder extends TemplateDecoder {
    private static final int HARMONICS = 5;

    /** Without a window in the options, it looks for as long as its trials lasted. */
    public EccaDecoder(StreamInfo info, DecoderOptions options, Optional<Training> training) {
        super("ecca", info, options, training);
    }

    @Override
    Matcher matcher(Collection<Taught> taught) {
        return this::match;
    }

    private double match(SimpleMatrix window, SimpleMatrix template, Wave wave) {
        SimpleMatrix harmonics =
                Subspaces.basis(Subspaces.sinusoids(wave.hz(), HARMONICS, info.rate(), window.getNumCols()));
        SimpleMatrix toHarmonics = canonicalFilter(window, harmonics);
        SimpleMatrix toTemplate = canonicalFilter(window, Subspaces.basis(template));
        SimpleMatrix templateToHarmonics = canonicalFilter(template, harmonics);
        return DoubleStream.of(
                        toHarmonics.mult(window).mult(harmonics.transpose()).normF(),
                        correlation(toHarmonics.mult(window), toHarmonics.mult(template)),
                        correlation(toTemplate.mult(window), toTemplate.mult(template)),
                        correlation(templateToHarmonics.mult(window), templateToHarmonics.mult(template)))
                .map(r -> r * Math.abs(r))
                .average()
                .orElseThrow();
    }

    /** The mixture of the signals, of unit energy, that lies nearest to the span of an orthonormal basis. */
    private static SimpleMatrix canonicalFilter(SimpleMatrix signals, SimpleMatrix basis) {
        SimpleMatrix whitening = Subspaces.whitening(Subspaces.products(signals));
        SimpleMatrix projections = whitening.mult(signals.mult(basis.transpose()));
        return Subspaces.strongest(Subspaces.products(projections)).direction().mult(whitening);
    }
}
