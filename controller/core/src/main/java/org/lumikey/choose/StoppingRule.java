package org.lumikey.choose;

/**
 * How probable a key must be before it is selected. Each selection that is taken back raises that, and each one that
 * stands lowers it a little, so that it settles where about one selection in fifty is taken back.
 */
final class StoppingRule {
    /** The self-paced decoder never selects with more doubt than this. */
    private static final double MOST_DOUBT = 0.1;

    /** People also delete because they change their minds, and no amount of evidence prevents that. */
    private static final double LEAST_DOUBT = 0.025;

    private static final double AFTER_UNDO = 0.6;
    private static final double AFTER_STANDING = 1.01;

    private double doubt = MOST_DOUBT;
    private boolean undoing;

    double leastSupport() {
        return 1 - doubt;
    }

    /** A run of selections that undo counts as one. */
    void selected(boolean undoes) {
        double factor = undoes ? (undoing ? 1 : AFTER_UNDO) : AFTER_STANDING;
        doubt = Math.max(LEAST_DOUBT, Math.min(MOST_DOUBT, factor * doubt));
        undoing = undoes;
    }
}
