package org.lumikey.decode.bayes;

/**
 * The reference wave of one harmonic of one target.
 *
 * @param radians its phase at the onset
 */
record Oscillator(double hz, double radians, double onsetSeconds) {
    /** The wave's value at each of so many samples. */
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

    /** The Fourier integral of each channel, scaled so that T seconds of whitened noise give it variance T. */
    Phasors integrate(Excerpt excerpt) {
        return integrate(excerpt, new double[0]);
    }

    /** The same against a wave that is held back at each sample, as by {@link LightEdges#lateness}. */
    Phasors integrate(Excerpt excerpt, double[] lateSeconds) {
        Phasors wave = over(excerpt.first(), excerpt.length(), excerpt.rate());
        for (int n = 0; n < lateSeconds.length; n++) {
            double cos = Math.cos(2 * Math.PI * hz * lateSeconds[n]);
            double sin = Math.sin(2 * Math.PI * hz * lateSeconds[n]);
            double real = wave.re[n] * cos + wave.im[n] * sin;
            wave.im[n] = wave.im[n] * cos - wave.re[n] * sin;
            wave.re[n] = real;
        }
        Phasors integral = new Phasors(excerpt.samples().length);
        double scale = 1 / Math.sqrt(excerpt.rate());
        for (int c = 0; c < integral.size(); c++) {
            double[] samples = excerpt.samples()[c];
            double real = 0;
            double imaginary = 0;
            for (int n = 0; n < samples.length; n++) {
                real += samples[n] * wave.re[n];
                imaginary -= samples[n] * wave.im[n];
            }
            integral.re[c] = real * scale;
            integral.im[c] = imaginary * scale;
        }
        return integral;
    }
}
