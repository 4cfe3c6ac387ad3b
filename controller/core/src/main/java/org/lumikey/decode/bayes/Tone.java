package org.lumikey.decode.bayes;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;

/**
 * The running sums of one harmonic of one target, and the likelihoods that follow from them.
 *
 * <p>A component's Fourier integral Z over T seconds is complex Gaussian. In noise it has variance T. A response of
 * amplitude a adds aT, and averaging over a Gaussian a with mean m and variance v gives the log-likelihood ratio
 *
 * <pre>  (v |Z|² + 2 Re(Z m*) - T |m|²) / (1 + vT) - ln(1 + vT)</pre>
 *
 * The term in Z m* is passed on as a complex number, for {@link Lags} to turn. The sums are cumulative, so any
 * recent window costs one subtraction.
 */
final class Tone {
    /** The steps in a segment. How much segments differ from each other shows the noise of the moment. */
    private static final int SEGMENT_STEPS = 4;

    /** How many segments' worth of trust the long-term noise level gets. Fewer means heavier tails. */
    private static final double TRUST = 8;

    /** A quiet moment is believed only so far. */
    private static final double LEAST_LEVEL = 0.8;

    private final Oscillator oscillator;
    private final Expectation expected;
    private final Phasors turns;
    private final int size;
    private final int im;
    private final int segmentPower;
    private final double[] zeros;

    /**
     * A row for each mark: the components' real parts, then from {@link #im} their imaginary parts, then from
     * {@link #segmentPower} their power. Most trials are short, so a row is made only when its mark is reached.
     */
    private final double[][] rows = new double[Steps.KEPT][];

    Tone(Oscillator oscillator, Expectation expected) {
        this.oscillator = oscillator;
        this.expected = expected;
        turns = Lags.turns(oscillator.hz());
        size = expected.power().length;
        im = size;
        segmentPower = 2 * size;
        zeros = new double[3 * size];
        Arrays.fill(rows, zeros);
    }

    Oscillator oscillator() {
        return oscillator;
    }

    DMatrixRMaj filter() {
        return expected.filter();
    }

    private double[] at(long mark) {
        return rows[Steps.slot(mark)];
    }

    /** Adds samples to the newest step, which they open if {@code opens}. */
    void add(Excerpt excerpt, Steps steps, boolean opens) {
        Phasors integral = oscillator.integrate(excerpt).through(expected.filter());
        long mark = steps.newest();
        if (at(mark) == zeros) {
            rows[Steps.slot(mark)] = zeros.clone();
        }
        double[] now = at(mark);
        double[] previous = at(mark - 1);
        double[] base = opens ? previous : now;
        double[] segment = at(mark - SEGMENT_STEPS);
        double seconds = steps.secondsSince(mark - SEGMENT_STEPS);
        double perSecond = seconds > 0 ? 1 / seconds : 0;
        for (int c = 0; c < size; c++) {
            now[c] = base[c] + integral.re[c];
            now[im + c] = base[im + c] + integral.im[c];
            double real = now[c] - segment[c];
            double imaginary = now[im + c] - segment[im + c];
            now[segmentPower + c] = previous[segmentPower + c] + (real * real + imaginary * imaginary) * perSecond;
        }
    }

    /** Adds this tone's share to its target's scores and to the rival bursts, for the window from a mark until now. */
    void score(Steps steps, long from, Scores scores, Bursts bursts) {
        double[] now = at(steps.newest());
        double[] start = at(from);
        double[] firstSegment = at(from + SEGMENT_STEPS - 1);
        long length = steps.newest() - from;
        double seconds = steps.secondsSince(from);
        double segments = length / (double) SEGMENT_STEPS;
        double trust = TRUST + Math.max(0, segments - 1);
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
            double level = Math.max(LEAST_LEVEL, (TRUST + unsteady) / trust);
            double precision = 1 / level;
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
        scores.addUnknown(power / seconds, expected.typical() * seconds, size);
        scores.add(Outlook.PATTERN, patternFit, patternCost);
        scores.add(Outlook.LOCKED, lockedFit, lockedCost);
        scores.addMatch(matchRe, matchIm, turns);
        bursts.add(oscillator.hz(), power / seconds, patternFit, patternCost);
    }
}
