package org.lumikey.decode.bayes;

import static org.lumikey.decode.bayes.BayesConstants.LEVEL_MARGIN;
import static org.lumikey.decode.bayes.BayesConstants.LEVEL_PRIOR_SEGMENTS;

import java.util.Arrays;

/**
 * The running sums of one harmonic of one target, and the likelihoods that follow from them.
 *
 * <p>A component's Fourier integral Z over T seconds is complex Gaussian. In noise it has variance T. A response of
 * amplitude a adds aT, and averaging over a Gaussian a with mean m and variance v gives the log-likelihood ratio
 *
 * <pre>  (v |Z|² + 2 Re(Z m*) - T |m|²) / (1 + vT) - ln(1 + vT)</pre>
 *
 * The term in Z m* is passed on as a complex number, for {@link TimingErrors} to turn. The sums are cumulative, so any
 * recent window costs one subtraction.
 */
final class HarmonicSums {
    /** The steps in a segment. How much segments differ from each other shows the noise of the moment. */
    private static final int SEGMENT_STEPS = 4;

    private final int harmonic;
    private final Oscillator oscillator;
    private final ExpectedHarmonic expected;
    private final Phasors turns;
    private final int size;
    private final int im;
    private final int segmentPower;
    private final double[] zeros;

    /**
     * A row for each mark: the components' real parts, then from {@link #im} their imaginary parts, then from
     * {@link #segmentPower} their power. Most trials are short, so a row is made only when its mark is reached.
     */
    private final double[][] rows = new double[TrialGrid.KEPT][];

    HarmonicSums(int harmonic, Oscillator oscillator, ExpectedHarmonic expected) {
        this.harmonic = harmonic;
        this.oscillator = oscillator;
        this.expected = expected;
        turns = TimingErrors.turns(oscillator.hz());
        size = expected.power().length;
        im = size;
        segmentPower = 2 * size;
        zeros = new double[3 * size];
        Arrays.fill(rows, zeros);
    }

    Oscillator oscillator() {
        return oscillator;
    }

    Phasors[] basis() {
        return expected.basis();
    }

    private double[] at(long mark) {
        return rows[TrialGrid.slot(mark)];
    }

    /** Adds samples to the newest step, which they open if {@code opens}. */
    void add(Integrator samples, double[] lateSeconds, TrialGrid grid, boolean opens) {
        Phasors integral = samples.along(expected.basis(), oscillator, lateSeconds);
        long mark = grid.newest();
        if (at(mark) == zeros) {
            rows[TrialGrid.slot(mark)] = zeros.clone();
        }
        double[] now = at(mark);
        double[] previous = at(mark - 1);
        double[] base = opens ? previous : now;
        double[] segment = at(mark - SEGMENT_STEPS);
        double seconds = grid.secondsSince(mark - SEGMENT_STEPS);
        double perSecond = seconds > 0 ? 1 / seconds : 0;
        for (int c = 0; c < size; c++) {
            now[c] = base[c] + integral.re[c];
            now[im + c] = base[im + c] + integral.im[c];
            double real = now[c] - segment[c];
            double imaginary = now[im + c] - segment[im + c];
            now[segmentPower + c] = previous[segmentPower + c] + (real * real + imaginary * imaginary) * perSecond;
        }
    }

    /**
     * Adds this harmonic's share to its target's scores and to the rival bursts, for the window from a mark until now.
     */
    void score(TrialGrid grid, long from, ModelScores scores, BurstModel bursts) {
        double[] now = at(grid.newest());
        double[] start = at(from);
        double[] firstSegment = at(from + SEGMENT_STEPS - 1);
        long length = grid.newest() - from;
        double seconds = grid.secondsSince(from);
        double segments = length / (double) SEGMENT_STEPS;
        double perTrust = 1 / (LEVEL_PRIOR_SEGMENTS + Math.max(0, segments - 1));
        double perSegment = segments > 1 ? segments / (length - SEGMENT_STEPS + 1) : 0;
        double perSecond = segments > 1 ? 1 / seconds : 0;
        double power = 0;
        double patternFit = 0;
        double patternCost = 1;
        double lockedFit = 0;
        double lockedCost = 1;
        double matchRe = 0;
        double matchIm = 0;
        for (int c = 0; c < size; c++) {
            double real = now[c] - start[c];
            double imaginary = now[im + c] - start[im + c];
            double square = real * real + imaginary * imaginary;

            // Power in the segments that no steady wave explains is noise, and louder noise makes Z and T count less.
            double unsteady =
                    (now[segmentPower + c] - firstSegment[segmentPower + c]) * perSegment - square * perSecond;
            double level = (LEVEL_PRIOR_SEGMENTS + unsteady) * perTrust - LEVEL_MARGIN;
            double precision = level > 1 ? 1 / level : 1;
            double time = precision * seconds;
            power += precision * square;
            square *= precision * precision;

            double patternRatio = 1 + expected.power()[c] * time;
            patternFit += expected.power()[c] * square / patternRatio;
            patternCost *= patternRatio;

            double meanRe = expected.mean().re[c];
            double meanIm = expected.mean().im[c];
            double lockedRatio = 1 + expected.spread()[c] * time;
            double share = 1 / lockedRatio;
            matchRe += 2 * precision * share * (real * meanRe + imaginary * meanIm);
            matchIm += 2 * precision * share * (imaginary * meanRe - real * meanIm);
            lockedFit += share * (expected.spread()[c] * square - time * (meanRe * meanRe + meanIm * meanIm));
            lockedCost *= lockedRatio;
        }
        scores.addGeneric(harmonic, power / seconds);
        scores.add(ResponseModel.PATTERN, patternFit, patternCost);
        scores.add(ResponseModel.LOCKED, lockedFit, lockedCost);
        scores.addMatch(matchRe, matchIm, turns);
        bursts.add(oscillator.hz(), power / seconds, patternFit, patternCost);
    }
}
