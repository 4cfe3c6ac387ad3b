package org.lumikey.decode.bayes;

import java.util.Arrays;
import java.util.List;

/** The odds of each target against plain noise at one moment, summed over every start time and every outlook. */
final class Odds {
    private final List<Attention.Window> windows;
    private final double[][] terms;
    private final double[] targets;
    private final double rest;

    /**
     * Sums the terms, which like all odds here are logarithms.
     *
     * @param terms for each target, its odds under each outlook in the first window, then in the second, and so on
     * @param rest the odds of resting
     */
    Odds(List<Attention.Window> windows, double[][] terms, double rest) {
        this.windows = windows;
        this.terms = terms;
        this.rest = rest;
        targets = Arrays.stream(terms)
                .mapToDouble(row -> windows.isEmpty() ? Double.NEGATIVE_INFINITY : Logs.sum(row))
                .toArray();
    }

    boolean isEmpty() {
        return windows.isEmpty();
    }

    /** The probability of each target. What is missing from a sum of 1 belongs to rest. */
    double[] posterior(double[] prior) {
        double[] logs = new double[targets.length];
        Arrays.setAll(logs, target -> targets[target] + Math.log(prior[target]));
        double total = Logs.sum(Logs.sum(logs), rest);
        return Arrays.stream(logs).map(log -> Math.exp(log - total)).toArray();
    }

    /** What the EEG alone says for a target against rest, as a log-likelihood ratio. */
    double againstRest(int target) {
        double before =
                Logs.sum(windows.stream().mapToDouble(Attention.Window::logOdds).toArray());
        return targets[target] - before - rest;
    }

    /** The mark from which the target was most probably watched. */
    long start(int target) {
        return windows.get(Logs.largest(terms[target]) / Outlook.COUNT).from();
    }

    /** How well each outlook accounts for the trial, if the targets had these probabilities beforehand. */
    double[] byOutlook(double[] prior) {
        double[] result = new double[Outlook.COUNT];
        double[] logs = new double[targets.length * windows.size()];
        for (int outlook = 0; outlook < result.length; outlook++) {
            for (int target = 0; target < targets.length; target++) {
                double logPrior = Math.log(prior[target]);
                for (int w = 0; w < windows.size(); w++) {
                    logs[target * windows.size() + w] = logPrior + terms[target][w * Outlook.COUNT + outlook];
                }
            }
            result[outlook] = Logs.sum(logs);
        }
        return result;
    }
}
