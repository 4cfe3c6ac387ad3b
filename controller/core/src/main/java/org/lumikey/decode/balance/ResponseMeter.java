package org.lumikey.decode.balance;

import java.util.HashMap;
import java.util.Map;
import org.ejml.simple.SimpleMatrix;

/** Measures the response to a light: the energy of its first harmonics, each against the frequencies beside it. */
final class ResponseMeter {
    private static final int HARMONICS = 3;
    private static final double HIGHEST_HZ = 46;
    private static final double BESIDE_HZ = 1.5;

    private final double rate;
    private final Map<Double, HarmonicMeter> tones = new HashMap<>();

    ResponseMeter(double rate) {
        this.rate = rate;
    }

    /** Takes a window by channel and sample, with no offset or drift. The channels must be the same each time. */
    Strength measure(SimpleMatrix window, double hz, double otherHz) {
        double binHz = rate / window.getNumCols();
        double energy = 0;
        int coefficients = 0;
        for (int harmonic = 1; harmonic <= HARMONICS; harmonic++) {
            double toneHz = harmonic * hz;
            if (toneHz < Math.min(HIGHEST_HZ, rate / 2 - BESIDE_HZ) && !isHarmonic(toneHz, otherHz, binHz)) {
                HarmonicMeter.Reading reading = tones.computeIfAbsent(
                                toneHz, key -> new HarmonicMeter(window.getNumRows()))
                        .read(power(window, toneHz), powerBeside(window, toneHz, otherHz));
                energy += reading.energy();
                coefficients += reading.coefficients();
            }
        }
        return Strength.of(energy, Math.max(1, coefficients));
    }

    private SimpleMatrix powerBeside(SimpleMatrix window, double toneHz, double otherHz) {
        double binHz = rate / window.getNumCols();
        SimpleMatrix sum = new SimpleMatrix(window.getNumRows(), window.getNumRows());
        int bins = 0;
        for (int bin = (int) (-BESIDE_HZ / binHz); bin * binHz <= BESIDE_HZ; bin++) {
            if (bin != 0 && !isHarmonic(toneHz + bin * binHz, otherHz, binHz)) {
                sum = sum.plus(power(window, toneHz + bin * binHz));
                bins++;
            }
        }
        return sum.divide(Math.max(1, bins));
    }

    private static boolean isHarmonic(double hz, double fundamentalHz, double binHz) {
        return Math.abs(Math.IEEEremainder(hz, fundamentalHz)) < 0.9 * binHz;
    }

    /** The real part of the channels' cross-spectrum at one frequency. */
    private SimpleMatrix power(SimpleMatrix window, double hz) {
        double stepCosine = Math.cos(2 * Math.PI * hz / rate);
        double stepSine = Math.sin(2 * Math.PI * hz / rate);
        SimpleMatrix wave = new SimpleMatrix(window.getNumCols(), 2);
        wave.set(0, 0, 1);
        for (int i = 1; i < wave.getNumRows(); i++) {
            wave.set(i, 0, wave.get(i - 1, 0) * stepCosine - wave.get(i - 1, 1) * stepSine);
            wave.set(i, 1, wave.get(i - 1, 1) * stepCosine + wave.get(i - 1, 0) * stepSine);
        }
        SimpleMatrix coefficients = window.mult(wave);
        return coefficients.mult(coefficients.transpose()).divide(wave.getNumRows());
    }
}
