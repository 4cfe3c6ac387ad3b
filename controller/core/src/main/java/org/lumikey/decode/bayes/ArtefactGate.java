package org.lumikey.decode.bayes;

import static org.lumikey.decode.bayes.BayesConstants.ARTEFACT_POWER;
import static org.lumikey.decode.bayes.BayesConstants.SETTLING_SECONDS;
import static org.lumikey.decode.bayes.BayesConstants.TOLERATED_POWER;

import java.util.stream.Stream;

/**
 * Gives each filtered sample a weight from 0 to 1, by how far the power around it exceeds the usual. A step, a pop, a
 * knock and what rings on after them weigh nothing, whatever the stream's units. The power of the signal shows slow
 * artefacts, and the power of its slope shows fast ones, such as muscle. Power that proves to be a steady rhythm
 * becomes the usual at once.
 */
final class ArtefactGate {
    private static final double ENVELOPE_SECONDS = 0.1;
    private static final double USUAL_SECONDS = 10;
    /** One moment counts as at most this far above the usual level, in natural logarithms. */
    private static final double GREATEST_RISE = 1.5;

    private static final double SILENT_POWER = 1e-40;

    private final double rate;
    private final Level[] sizes;
    private final Level[] slopes;
    private final double[] previous;
    private final RhythmDetector rhythm;
    private long unsettled;
    private long untilRhythmCheck;

    ArtefactGate(int channels, double rate) {
        this.rate = rate;
        sizes = Stream.generate(Level::new).limit(channels).toArray(Level[]::new);
        slopes = Stream.generate(Level::new).limit(channels).toArray(Level[]::new);
        previous = new double[channels];
        rhythm = new RhythmDetector(channels, rate);
    }

    /** Forgets what is usual for a channel, as when its electrode has been put back. */
    void restart(int channel) {
        sizes[channel] = new Level();
        slopes[channel] = new Level();
    }

    /** Gives no weight to at least so many of the next samples. */
    void closeFor(long samples) {
        unsettled = Math.max(unsettled, samples);
    }

    /** The weight of the next sample, judged on these channels. */
    double weigh(double[] sample, int[] channels, ClipDetector[] clips) {
        double size = 0;
        double slope = 0;
        int live = 0;
        boolean clipping = false;
        for (int c : channels) {
            clipping |= clips[c].isClipping();
            if (!clips[c].isDead() && !clips[c].isClipping()) {
                size += sizes[c].excess(sample[c]);
                slope += slopes[c].excess(sample[c] - previous[c]);
                live++;
            }
            previous[c] = sample[c];
        }
        double excess = Math.max(size, slope) / Math.max(1, live);
        rhythm.add(sample);
        if (excess > ARTEFACT_POWER / 2 && !clipping && isRhythm(channels)) {
            for (int c : channels) {
                sizes[c].acceptAsUsual();
                slopes[c].acceptAsUsual();
            }
        }
        if (clipping || excess > ARTEFACT_POWER) {
            closeFor(Math.round(SETTLING_SECONDS * rate));
        }
        if (unsettled > 0) {
            unsettled--;
            return 0;
        }
        double tolerated = excess == 0 ? 0 : Math.min(1, TOLERATED_POWER / excess);
        return tolerated * tolerated;
    }

    /** The search is costly, so it is made only once in each envelope's time. */
    private boolean isRhythm(int[] channels) {
        if (--untilRhythmCheck > 0) {
            return false;
        }
        untilRhythmCheck = Math.round(ENVELOPE_SECONDS * rate);
        return rhythm.findsIn(channels);
    }

    /** The present and the usual power of one signal. */
    private final class Level {
        private double envelope;
        private double usualLog;
        private long count;

        /** Takes the next value, and gives the present power over the usual. */
        double excess(double value) {
            envelope += (value * value - envelope) / Math.min(count + 1.0, ENVELOPE_SECONDS * rate + 1);
            if (envelope < SILENT_POWER) {
                return 0;
            }
            count++;
            double rise = Math.log(envelope) - usualLog;
            if (count <= 2 * ENVELOPE_SECONDS * rate) {
                usualLog += rise;
                return 1;
            }
            usualLog += Math.min(rise, GREATEST_RISE) / Math.min(count / 2.0, USUAL_SECONDS * rate);
            return Math.exp(rise);
        }

        void acceptAsUsual() {
            usualLog = Math.max(usualLog, Math.log(envelope));
        }
    }
}
