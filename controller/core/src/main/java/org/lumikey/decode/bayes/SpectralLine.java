package org.lumikey.decode.bayes;

/**
 * A sine of constant amplitude and phase in part of the EEG.
 *
 * @param amplitudes its Fourier integral per second in each channel, with phase 0 at the stream's start
 * @param from the number of its first sample
 * @param to the number of the sample after its last
 */
record SpectralLine(double hz, Phasors amplitudes, long from, long to) {
    double energy() {
        return 2 * amplitudes.dot(amplitudes) * (to - from);
    }

    void subtractFrom(LaggedSamples stretch) {
        Phasors wave = new Oscillator(hz, 0, 0).over(from, (int) (to - from), stretch.rate());
        for (int n = 0; n < wave.size(); n++) {
            int at = stretch.sampleAt((int) (from - stretch.first()) + n);
            for (int c = 0; c < amplitudes.size(); c++) {
                stretch.values()[at + c] -= 2 * (amplitudes.re[c] * wave.re[n] - amplitudes.im[c] * wave.im[n]);
            }
        }
    }
}
