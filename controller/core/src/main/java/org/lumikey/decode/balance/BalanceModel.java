package org.lumikey.decode.balance;

/** How one person's two responses compare at rest, and how far attention tilts them. */
final class BalanceModel {
    private static final double USUAL_TILT = 0.33;
    private static final double LEAST_TILT = 0.15;

    /** The tilt also wanders for reasons other than noise and attention. */
    private static final double WANDER = 0.04;

    /** Of Student's t, whose heavy tails keep a single burst from counting for much. */
    private static final double DEGREES_OF_FREEDOM = 12;

    /** The starting guesses count as this many windows. */
    private static final double GUESS_WINDOWS = 2;

    private static final double MOST_WINDOWS = 50;

    private double logRatio;
    private double ratioWindows = GUESS_WINDOWS;
    private double tilt = USUAL_TILT;
    private double tiltWindows = GUESS_WINDOWS;

    /** Reads what {@link #values} gave. */
    static BalanceModel of(double[] values) {
        BalanceModel model = new BalanceModel();
        if (values.length == 4) {
            model.logRatio = values[0];
            model.ratioWindows = values[1];
            model.tilt = values[2];
            model.tiltWindows = values[3];
        }
        return model;
    }

    double[] values() {
        return new double[] {logRatio, ratioWindows, tilt, tiltWindows};
    }

    /** The log-likelihood ratios of attending to the lower frequency and to the higher, each against rest. */
    double[] weigh(Strength low, Strength high) {
        double ratio = Math.exp(logRatio);
        double total = high.amplitude() + ratio * low.amplitude();
        double variance = (high.variance() + ratio * ratio * low.variance()) / (total * total) + WANDER * WANDER;
        double seen = tiltOf(low, high);
        double expected = Math.max(LEAST_TILT, tilt);
        double rest = logDensity(seen, variance);
        return new double[] {logDensity(seen + expected, variance) - rest, logDensity(seen - expected, variance) - rest
        };
    }

    /**
     * Takes any window, less the part of its tilt that attention explains, so that a run of the same answer does not
     * become the new level.
     *
     * @param attention how far it is thought to have been on the lower frequency (-1) or the higher (1)
     */
    void level(Strength low, Strength high, double attention) {
        double explained = attention * Math.log((1 + tilt) / (1 - tilt));
        ratioWindows = Math.min(MOST_WINDOWS, ratioWindows + 1);
        logRatio += (Math.log(high.amplitude() / low.amplitude()) - explained - logRatio) / ratioWindows;
    }

    /** Takes a window in which the person was told which light to attend to. */
    void teach(Strength low, Strength high, boolean attendedHigh) {
        tiltWindows = Math.min(MOST_WINDOWS, tiltWindows + 1);
        tilt += ((attendedHigh ? 1 : -1) * tiltOf(low, high) - tilt) / tiltWindows;
    }

    /** From -1, all at the lower frequency, to 1. */
    private double tiltOf(Strength low, Strength high) {
        double levelled = Math.exp(logRatio) * low.amplitude();
        return (high.amplitude() - levelled) / (high.amplitude() + levelled);
    }

    private static double logDensity(double error, double variance) {
        return -(DEGREES_OF_FREEDOM + 1) / 2 * Math.log1p(error * error / (variance * DEGREES_OF_FREEDOM));
    }
}
