package org.lumikey.decode.bayes;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * How well the learned response fits one trial at each of a few timing errors, since neither a cortex nor a link has
 * quite the same delay twice. A few milliseconds hardly turn the fundamental, but they turn the high harmonics a long
 * way, and all in step.
 */
final class Lags {
    private static final double DEVIATION_SECONDS = 0.004;
    private static final int STEPS_PER_DEVIATION = 2;
    private static final int EACH_WAY = 2 * STEPS_PER_DEVIATION;
    private static final int COUNT = 2 * EACH_WAY + 1;
    private static final double[] LOG_PRIOR = logPrior();

    private final double[] logs = new double[COUNT];

    /** What undoes each error at a frequency. */
    static Phasors turns(double hz) {
        return new Oscillator(hz, 0, 0).over(-EACH_WAY, COUNT, STEPS_PER_DEVIATION / DEVIATION_SECONDS);
    }

    void clear() {
        System.arraycopy(LOG_PRIOR, 0, logs, 0, COUNT);
    }

    /** Adds a tone's match with the learned response, which is a complex number. */
    void add(double real, double imaginary, Phasors turns) {
        for (int lag = 0; lag < COUNT; lag++) {
            logs[lag] += real * turns.re[lag] - imaginary * turns.im[lag];
        }
    }

    /** The log-likelihood of the matches, averaged over the errors. */
    double logMean() {
        return Logs.sum(logs);
    }

    private static double[] logPrior() {
        double[] weights = IntStream.rangeClosed(-EACH_WAY, EACH_WAY)
                .mapToDouble(step -> Matrices.bell(step / (double) STEPS_PER_DEVIATION))
                .toArray();
        double total = Arrays.stream(weights).sum();
        return Arrays.stream(weights).map(weight -> Math.log(weight / total)).toArray();
    }
}
