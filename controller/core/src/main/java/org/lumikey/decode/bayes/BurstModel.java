package org.lumikey.decode.bayes;

import static org.lumikey.decode.bayes.BayesConstants.ALPHA_BURST_ODDS;
import static org.lumikey.decode.bayes.BayesConstants.ALPHA_WIDTH_HZ;
import static org.lumikey.decode.bayes.BayesConstants.BURST_SECONDS;
import static org.lumikey.decode.bayes.BayesConstants.BURST_STRENGTH;
import static org.lumikey.decode.bayes.BayesConstants.OTHER_BURST_ODDS;

/**
 * Rest may hold a burst of rhythm at a single frequency, above all in the alpha band. That is a rival to every
 * target. A target beats it by showing more than one harmonic, by arriving at the expected phase, or by lasting, since
 * bursts lose their phase within a second or two.
 */
final class BurstModel {
    private static final double ALPHA_HZ = 10.2;
    /** Away from the alpha band, a burst in the learned pattern is seldom stronger than this, in units of the noise. */
    private static final double GREATEST_FIT = 50;
    /** What each unit beyond that costs in log odds. Without it, a burst would tie with a response of any strength. */
    private static final double EXCESS_COST = 0.1;

    private final int components;
    private double gain;
    private double logCost;
    private double fading;
    private double logOdds;

    BurstModel(int components) {
        this.components = components;
    }

    static boolean isAlpha(double hz) {
        return Math.abs(hz - ALPHA_HZ) < 1.5 * ALPHA_WIDTH_HZ;
    }

    /** 1 in the middle of the alpha band, and 0 far from it. */
    static double alphaShare(double hz) {
        return Matrices.bell((hz - ALPHA_HZ) / ALPHA_WIDTH_HZ);
    }

    /** Starts on a window of this length. */
    void open(double seconds) {
        double ratio = BURST_STRENGTH * seconds / components;
        gain = ratio / (1 + ratio);
        logCost = components * Math.log1p(ratio);
        fading = seconds / BURST_SECONDS;
    }

    /**
     * Takes one harmonic of that window. A burst may have any pattern over the scalp, the one learned for the response
     * included, or else learning from a false selection would make that rhythm look ever more like a response.
     *
     * @param power in units of the noise
     * @param patternFit with {@code patternCost}, the harmonic's term in {@link ModelScores} under {@link
     *     ResponseModel#PATTERN}
     */
    void add(double hz, double power, double patternFit, double patternCost) {
        double anyPattern = gain * power - logCost;
        if (Math.max(anyPattern, patternFit) - fading > logOdds + 1) {
            double implausible = (1 - alphaShare(hz)) * EXCESS_COST * Math.max(0, patternFit - GREATEST_FIT);
            double logRatio = Math.max(anyPattern, patternFit - Math.log(patternCost) - implausible) - fading;
            double odds = OTHER_BURST_ODDS + ALPHA_BURST_ODDS * alphaShare(hz);
            logOdds = Math.max(logOdds, logRatio + Math.log(odds));
        }
    }

    /** The odds of the likeliest model of rest, a burst or plain noise, against plain noise. */
    double logOdds() {
        return logOdds;
    }
}
