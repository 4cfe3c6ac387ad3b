package org.lumikey.decode.bayes;

/** Sums of probabilities that are held as logarithms, because likelihoods outgrow a double. */
final class LogSums {
    /** A term this far below the largest changes nothing. */
    private static final double NEGLIGIBLE = -12;

    private LogSums() {}

    static double sum(double... logs) {
        double largest = logs[largest(logs)];
        if (largest == Double.NEGATIVE_INFINITY) {
            return largest;
        }
        double sum = 0;
        for (double log : logs) {
            if (log - largest > NEGLIGIBLE) {
                sum += Math.exp(log - largest);
            }
        }
        return largest + Math.log(sum);
    }

    /** The index of the largest. */
    static int largest(double[] logs) {
        int largest = 0;
        for (int i = 1; i < logs.length; i++) {
            if (logs[i] > logs[largest]) {
                largest = i;
            }
        }
        return largest;
    }
}
