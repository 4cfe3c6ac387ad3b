package org.lumikey.decode.bayes;

import java.util.List;
import java.util.stream.IntStream;

/**
 * One trial whose target is known, reduced to the Fourier integral of each harmonic. The target's own phase has been
 * taken out, so examples of keys with different phases can be averaged.
 *
 * @param hz the target's frequency
 * @param degrees the target's phase, which with its frequency tells one key from another
 * @param seconds of clean EEG
 * @param integrals for each harmonic, over every channel of the stream; zero in a channel that was left out
 */
record HarmonicExample(double hz, double degrees, double seconds, List<Phasors> integrals) {
    /** Whether all these channels were in use. */
    boolean covers(int[] channels) {
        Phasors first = integrals.get(0);
        return IntStream.of(channels).allMatch(c -> first.re[c] != 0 || first.im[c] != 0);
    }
}
