package org.lumikey.offline;

import java.util.Arrays;
import java.util.List;
import org.lumikey.timing.Wave;

/**
 * Compares labels with what an untrained decoder sees. A faint response neither confirms nor contradicts its label, so
 * a weak recording is not mistaken for a wrongly labelled one.
 */
final class LabelCheck {
    private static final double CLEAR = 0.9;

    /** A short trial cannot tell frequencies this close apart. */
    private static final double SAME_HZ = 0.25;

    private static final int FEWEST_CONTRADICTIONS = 4;
    private static final double LEAST_CONTRADICTED_SHARE = 0.1;

    private int trials;
    private int confirmed;
    private int contradicted;

    void add(List<Wave> targets, double[] support, int label) {
        double agreeing = 0;
        for (int target = 0; target < support.length; target++) {
            if (Math.abs(targets.get(target).hz() - targets.get(label).hz()) <= SAME_HZ) {
                agreeing += support[target];
            }
        }
        trials++;
        confirmed += agreeing > CLEAR ? 1 : 0;
        contradicted += Arrays.stream(support).sum() - agreeing > CLEAR ? 1 : 0;
    }

    int confirmed() {
        return confirmed;
    }

    void requireConsistent() {
        if (contradicted >= Math.max(FEWEST_CONTRADICTIONS, LEAST_CONTRADICTED_SHARE * trials)
                && contradicted >= confirmed) {
            throw new IllegalArgumentException("The training trials look wrongly labelled: " + contradicted + " of "
                    + trials + " clearly show another frequency than their label, and " + confirmed
                    + " their own. Check the labels and their times.");
        }
    }
}
