package org.lumikey.timing.analysis;

import java.math.BigInteger;
import java.util.List;
import org.lumikey.timing.Wave;

/**
 * Works out how long the flicker had been running at some moment, since a capture does not say when it began. The
 * answer is the age at which the targets' phases agree best with the lights'. So phases are judged against each other,
 * and the more channels there are, the stricter that is.
 */
final class OnsetEstimator {
    /** Frequencies given to a thousandth of a hertz all come round again within this time. */
    private static final double LONGEST_SEARCH_SECONDS = 1000;

    private static final int MOST_CYCLES = 50_000;

    /** More than one, because any of them might be the light that is out of phase. */
    private static final int ANCHORS = 3;

    private OnsetEstimator() {}

    /** The age in seconds, from probes that all flicker at their targets' rates. */
    static double ageAt(double moment, List<LightUnderTest> probes) {
        List<Wave> waves =
                probes.stream().map(probe -> probe.target().orElseThrow()).toList();
        double[] advance = new double[probes.size()];
        for (int i = 0; i < advance.length; i++) {
            advance[i] = probes.get(i).fittedWave().orElseThrow().position(moment)
                    - waves.get(i).phaseDegrees() / 360;
        }
        double searchSeconds = Math.min(LONGEST_SEARCH_SECONDS, commonPeriod(waves));
        double bestAge = 0;
        double leastMisfit = Double.POSITIVE_INFINITY;
        for (int anchor = 0; anchor < Math.min(ANCHORS, waves.size()); anchor++) {
            double hz = waves.get(anchor).hz();
            for (int cycle = 0; cycle <= Math.min(MOST_CYCLES, searchSeconds * hz); cycle++) {
                double age = (cycle + advance[anchor]) / hz;
                double misfit = misfit(age, waves, advance);
                if (misfit < leastMisfit - 1e-9) {
                    leastMisfit = misfit;
                    bestAge = age;
                }
            }
        }
        return bestAge;
    }

    /** Absolute errors, not squares, so that one wrong light does not spread its blame over the others. */
    private static double misfit(double age, List<Wave> waves, double[] advance) {
        double sum = 0;
        for (int i = 0; i < advance.length; i++) {
            double cycles = waves.get(i).hz() * age - advance[i];
            sum += Math.abs(cycles - Math.rint(cycles));
        }
        return sum;
    }

    private static double commonPeriod(List<Wave> waves) {
        BigInteger microHertz = waves.stream()
                .map(wave -> BigInteger.valueOf(wave.microHertz()))
                .reduce(BigInteger.ZERO, BigInteger::gcd);
        return 1e6 / microHertz.doubleValue();
    }
}
