package org.lumikey.timing.analysis;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * An ideal square wave, which rises at {@code rise + k * period} and falls at {@code fall + k * period}.
 *
 * @param period in seconds
 * @param rise the time of any one rise
 * @param fall the time of any one fall
 */
record SquareWave(double period, double rise, double fall) {
    private static final int FEWEST_EDGES = 4;
    private static final int REFITS = 3;
    private static final double OUTLIER_DEVIATIONS = 4;

    /**
     * Fits the light's edges by least squares: one slope, with an intercept for the rises and another for the falls.
     * Edges far from the line are left out and the fit repeated, so that a few late ones do not bend the frequency.
     *
     * @return empty if there are too few edges
     */
    static Optional<SquareWave> fit(Light light) {
        int[] all = wholeEdges(light);
        if (all.length < FEWEST_EDGES) {
            return Optional.empty();
        }
        double[] times = light.edges();
        double period = usualPeriod(light, all);
        if (!(period > 0)) {
            return Optional.empty();
        }
        double[] cycles = new double[times.length];
        for (int edge = all[2]; edge < times.length; edge++) {
            cycles[edge] = cycles[edge - 2] + Math.rint((times[edge] - times[edge - 2]) / period);
        }
        SquareWave fittedWave = regress(light, cycles, all);
        for (int pass = 0; pass < REFITS; pass++) {
            fittedWave = fittedWave.refit(light, all);
        }
        return Optional.of(fittedWave).filter(fitted -> fitted.period > 0);
    }

    /** Leaves out a first rise and a last fall, which may be the flicker's start and stop rather than its own edges. */
    static int[] wholeEdges(Light light) {
        return IntStream.range(light.startsLit() ? 0 : 1, light.edges().length - (light.endsLit() ? 0 : 1))
                .toArray();
    }

    double hz() {
        return 1 / period;
    }

    /** The share of each cycle that is lit. */
    double duty() {
        return fraction((fall - rise) / period);
    }

    /** How far through its cycle the wave is, from 0 at a rise up to 1. */
    double position(double seconds) {
        return fraction((seconds - rise) / period);
    }

    /** The number of the cycle whose ideal edge is nearest. */
    double cycle(Light light, int edge) {
        return Math.rint((light.edges()[edge] - (light.isRise(edge) ? rise : fall)) / period);
    }

    /** How long after the nearest ideal edge this one came. */
    double offset(Light light, int edge) {
        return light.edges()[edge] - (light.isRise(edge) ? rise : fall) - cycle(light, edge) * period;
    }

    static double fraction(double cycles) {
        return cycles - Math.floor(cycles);
    }

    private SquareWave refit(Light light, int[] all) {
        double[] cycles = new double[light.edges().length];
        Arrays.setAll(cycles, edge -> cycle(light, edge));
        double middle = new Spread(Arrays.stream(all)
                        .mapToDouble(edge -> offset(light, edge))
                        .toArray())
                .quantile(0.5);
        double deviation = new Spread(Arrays.stream(all)
                        .mapToDouble(edge -> Math.abs(offset(light, edge) - middle))
                        .toArray())
                .quantile(0.75);
        int[] near = Arrays.stream(all)
                .filter(edge -> Math.abs(offset(light, edge) - middle) <= OUTLIER_DEVIATIONS * deviation)
                .toArray();
        SquareWave better = regress(light, cycles, near);
        return better.period > 0 && Double.isFinite(better.rise + better.fall) ? better : this;
    }

    /** The mean of the cycles near the median, which is finer than the median itself when times are sampled. */
    private static double usualPeriod(Light light, int[] all) {
        double[] periods = Arrays.stream(all)
                .skip(2)
                .mapToDouble(edge -> light.edges()[edge] - light.edges()[edge - 2])
                .toArray();
        double median = new Spread(periods).quantile(0.5);
        return Arrays.stream(periods)
                .filter(period -> Math.abs(period - median) <= median / 3)
                .average()
                .orElse(median);
    }

    private static SquareWave regress(Light light, double[] cycles, int[] used) {
        double[] times = light.edges();
        double[] meanCycle = {mean(light, cycles, used, true), mean(light, cycles, used, false)};
        double[] meanTime = {mean(light, times, used, true), mean(light, times, used, false)};
        double covariance = 0;
        double variance = 0;
        for (int edge : used) {
            int kind = light.isRise(edge) ? 0 : 1;
            double cycle = cycles[edge] - meanCycle[kind];
            covariance += cycle * (times[edge] - meanTime[kind]);
            variance += cycle * cycle;
        }
        double period = covariance / variance;
        return new SquareWave(period, meanTime[0] - period * meanCycle[0], meanTime[1] - period * meanCycle[1]);
    }

    private static double mean(Light light, double[] values, int[] used, boolean ofRises) {
        return Arrays.stream(used)
                .filter(edge -> light.isRise(edge) == ofRises)
                .mapToDouble(edge -> values[edge])
                .average()
                .orElse(Double.NaN);
    }
}
