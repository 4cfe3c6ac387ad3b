package org.lumikey.decode.bayes;

/**
 * The reference wave of one harmonic of one target.
 *
 * @param radians its phase at the onset
 */
record Oscillator(double hz, double radians, double onsetSeconds) {
    /** The wave's value at each of the excerpt's samples. */
    Phasors over(Excerpt excerpt) {
        return over(excerpt.first(), excerpt.length(), excerpt.rate());
    }

    Phasors over(long first, int length, double rate) {
        double start = radians + 2 * Math.PI * ((hz * (first / rate - onsetSeconds)) % 1);
        double cosStep = Math.cos(2 * Math.PI * hz / rate);
        double sinStep = Math.sin(2 * Math.PI * hz / rate);
        double cos = Math.cos(start);
        double sin = Math.sin(start);
        Phasors wave = new Phasors(length);
        for (int n = 0; n < length; n++) {
            wave.re[n] = cos;
            wave.im[n] = sin;
            double next = cos * cosStep - sin * sinStep;
            sin = sin * cosStep + cos * sinStep;
            cos = next;
        }
        return wave;
    }

    /** The Fourier integral of each channel. A response makes it grow with time, and noise with the root of time. */
    Phasors integrate(Excerpt excerpt) {
        Phasors wave = over(excerpt);
        Phasors integral = new Phasors(excerpt.samples().length);
        for (int c = 0; c < integral.size(); c++) {
            double[] samples = excerpt.samples()[c];
            double real = 0;
            double imaginary = 0;
            for (int n = 0; n < samples.length; n++) {
                real += samples[n] * wave.re[n];
                imaginary -= samples[n] * wave.im[n];
            }
            integral.re[c] = real / excerpt.rate();
            integral.im[c] = imaginary / excerpt.rate();
        }
        return integral;
    }
}
