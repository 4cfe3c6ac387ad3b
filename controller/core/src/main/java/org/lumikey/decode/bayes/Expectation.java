package org.lumikey.decode.bayes;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;

/**
 * What one harmonic of one target should look like in this person. Amplitudes are in whitened units, so their squares
 * are signal-to-noise ratios per second.
 *
 * @param filter takes channels to components, in which the noise is white and the response uncorrelated
 * @param typical the power of each component in a typical person
 * @param power the power of each component in this person, whatever its phase
 * @param mean the part of the response that is locked to the flicker
 * @param spread the power of the part that is not
 */
record Expectation(DMatrixRMaj filter, double typical, double[] power, Phasors mean, double[] spread) {
    /** For a person of whom nothing is known. */
    static Expectation typical(DMatrixRMaj whitener, int harmonic) {
        int channels = whitener.numRows;
        double[] power = new double[channels];
        Arrays.fill(power, Harmonics.typicalStrength(harmonic) / channels);
        return new Expectation(whitener, power[0], power, new Phasors(channels), power);
    }
}
