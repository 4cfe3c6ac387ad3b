package org.lumikey.decode.bayes;

import java.util.Arrays;
import java.util.List;

/** The odds of each target against plain noise at one moment, summed over every start time and every model. */
final class TrialOdds {
    private final List<OnsetPrior.Window> windows;
    private final double[][] terms;
    private final double[] targets;
    private final double rest;

    /**
     * Sums the terms, which like all odds here are logarithms.
     *
     * @param terms for each target, its odds under each model in the latest window, then in the one that starts before
     *     it, and so on
     * @param rest the odds of resting
     */
    TrialOdds(List<OnsetPrior.Window> windows, double[][] terms, double rest) {
        this.windows = windows;
        this.terms = terms;
        this.rest = rest;
        targets = Arrays.stream(terms)
                .mapToDouble(row -> windows.isEmpty() ? Double.NEGATIVE_INFINITY : LogSums.sum(row))
                .toArray();
    }

    boolean isEmpty() {
        return windows.isEmpty();
    }

    /** The probability of each target. What is missing from a sum of 1 belongs to rest. */
    double[] posterior(double[] prior) {
        double[] logs = new double[targets.length];
        Arrays.setAll(logs, target -> targets[target] + Math.log(prior[target]));
        double total = LogSums.sum(LogSums.sum(logs), rest);
        return Arrays.stream(logs).map(log -> Math.exp(log - total)).toArray();
    }

    /** What the EEG alone says for a target against rest, as a log-likelihood ratio. */
    double againstRest(int target) {
        double before = LogSums.sum(
                windows.stream().mapToDouble(OnsetPrior.Window::logOdds).toArray());
        return targets[target] - before - rest;
    }

    /** The earliest mark by which the person had begun to watch the target with this probability. */
    long start(int target, double probability) {
        double sum = 0;
        int w = windows.size() - 1;
        for (; w > 0; w--) {
            for (int model = 0; model < ResponseModel.COUNT; model++) {
                sum += Math.exp(terms[target][w * ResponseModel.COUNT + model] - targets[target]);
            }
            if (sum >= probability) {
                break;
            }
        }
        return windows.get(w).from();
    }

    /** How well each model accounts for the trial, given its target. */
    double[] byModel(int target) {
        double[] certain = new double[targets.length];
        certain[target] = 1;
        return byModel(certain);
    }

    /** How well each model accounts for the trial, if the targets had these probabilities beforehand. */
    double[] byModel(double[] prior) {
        double[] result = new double[ResponseModel.COUNT];
        double[] logs = new double[targets.length * windows.size()];
        for (int model = 0; model < result.length; model++) {
            for (int target = 0; target < targets.length; target++) {
                double logPrior = Math.log(prior[target]);
                for (int w = 0; w < windows.size(); w++) {
                    logs[target * windows.size() + w] = logPrior + terms[target][w * ResponseModel.COUNT + model];
                }
            }
            result[model] = LogSums.sum(logs);
        }
        return result;
    }
}
