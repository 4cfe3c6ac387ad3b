package org.lumikey.decode.bayes;

import java.util.Arrays;

/**
 * How often each {@link Outlook} has lately been the best account of the EEG. None is ever ruled out, so when phase
 * stops being reliable the decoder loses a little on the first trial and has gone phase-blind within a few.
 */
final class Credence {
    private static final double LEARNING_RATE = 0.15;
    private static final double FLOOR = 0.004;

    /** As a log-likelihood ratio. */
    private static final double CONTRADICTION = 3;

    private final double[] weights = new double[Outlook.COUNT];

    Credence() {
        Arrays.fill(weights, 1.0 / Outlook.COUNT);
    }

    /** The logarithm of each outlook's weight. */
    double[] logs() {
        return Arrays.stream(weights).map(Math::log).toArray();
    }

    /** One step of online expectation-maximisation, given each outlook's weighted log-likelihood of a trial. */
    void update(double[] weightedLogs) {
        double total = Logs.sum(weightedLogs);
        for (int outlook = 0; outlook < weights.length; outlook++) {
            double share = FLOOR + (1 - FLOOR * weights.length) * Math.exp(weightedLogs[outlook] - total);
            weights[outlook] += LEARNING_RATE * (share - weights[outlook]);
        }
    }

    /** Whether a trial fits the learned phase far worse than it fits a faint response of any phase. */
    boolean contradictsPhase(double[] weightedLogs) {
        int faint = Outlook.FAINT.index();
        int locked = Outlook.LOCKED.index();
        return weightedLogs[faint] - weightedLogs[locked] - Math.log(weights[faint] / weights[locked]) > CONTRADICTION;
    }
}
