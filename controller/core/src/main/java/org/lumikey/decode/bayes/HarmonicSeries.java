package org.lumikey.decode.bayes;

import java.util.List;
import java.util.stream.IntStream;
import org.lumikey.timing.Wave;

/** Which harmonics of a flicker are listened to, and how strong they are in a person of whom nothing is known. */
final class HarmonicSeries {
    static final int MOST = 8;

    /** Above this the cortex hardly follows, and mains hum begins. */
    private static final double HIGHEST_HZ = 48.5;

    private HarmonicSeries() {}

    /** The fundamental always counts. */
    static int count(double hz, double rate) {
        return (int) Math.max(1, Math.min(MOST, Math.min(HIGHEST_HZ, 0.47 * rate) / hz));
    }

    /** The references for a target, turned as the buffer's filter turns the EEG. */
    static List<Oscillator> of(Wave wave, double onsetSeconds, SampleBuffer buffer) {
        double radians = Math.toRadians(wave.phaseDegrees());
        return IntStream.rangeClosed(1, count(wave.hz(), buffer.rate()))
                .mapToObj(h -> new Oscillator(h * wave.hz(), h * radians + buffer.phaseAt(h * wave.hz()), onsetSeconds))
                .toList();
    }

    /** The signal-to-noise ratio that a second of a typical response adds, over all channels. Harmonics start at 1. */
    static double typicalStrength(int harmonic) {
        return BayesConstants.TYPICAL_STRENGTH * Math.pow(harmonic, -BayesConstants.HARMONIC_DECAY);
    }
}
