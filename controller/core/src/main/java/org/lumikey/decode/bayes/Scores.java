package org.lumikey.decode.bayes;

import java.util.Arrays;

/**
 * The log-likelihood ratio of one target against noise, in one window, under each {@link Outlook}. Logarithms are dear,
 * so the terms ln(1 + vT) are gathered as products.
 */
final class Scores {
    private static final double FAINT = 0.3;
    private static final double STRONG = 4;

    /** A product is turned into its logarithm before it can overflow. */
    private static final double LARGEST_PRODUCT = 1e100;

    private final double[] fits = new double[Outlook.COUNT];
    private final double[] costs = new double[Outlook.COUNT];

    private final Lags lags = new Lags();

    void clear() {
        lags.clear();
        Arrays.fill(fits, 0);
        Arrays.fill(costs, 1);
    }

    /** Adds {@code fit - ln(cost)} to an outlook. */
    void add(Outlook outlook, double fit, double cost) {
        int index = outlook.index();
        fits[index] += fit;
        costs[index] *= cost;
        if (costs[index] > LARGEST_PRODUCT) {
            fits[index] -= Math.log(costs[index]);
            costs[index] = 1;
        }
    }

    /** Adds a tone's power to the outlooks that know nothing of the person, given a typical component's vT. */
    void addUnknown(double power, double typicalRatio, int components) {
        addEvenly(Outlook.FAINT, power, FAINT * typicalRatio, components);
        addEvenly(Outlook.TYPICAL, power, typicalRatio, components);
        addEvenly(Outlook.STRONG, power, STRONG * typicalRatio, components);
    }

    private void addEvenly(Outlook outlook, double power, double ratio, int components) {
        double cost = 1;
        for (int c = 0; c < components; c++) {
            cost *= 1 + ratio;
        }
        add(outlook, power * ratio / (1 + ratio), cost);
    }

    /** Adds the part of a tone's fit under {@link Outlook#LOCKED} that depends on the trial's timing. */
    void addMatch(double real, double imaginary, Phasors turns) {
        lags.add(real, imaginary, turns);
    }

    double logRatio(int outlook) {
        return fits[outlook] - Math.log(costs[outlook]) + (outlook == Outlook.LOCKED.index() ? lags.logMean() : 0);
    }
}
