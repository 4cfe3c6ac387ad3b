package org.lumikey.decode.bayes;

/**
 * Weighs each moment by the inverse of its power, once that is well above the usual. A blink or a knocked cable then
 * counts as a moment of missing data, whatever its size and whatever the stream's units.
 */
final class ArtefactGate {
    private static final double ENVELOPE_SECONDS = 0.1;
    private static final double USUAL_SECONDS = 15;
    private static final double TOLERATED_RATIO = 2.5;

    /** Far below any EEG: the amplifier has stopped, and silence says nothing about the noise. */
    private static final double SILENT_RATIO = 1e-4;

    private static final double SILENT_POWER = 1e-40;

    private final double rate;
    private final double[] envelope;
    private final double[] usualLog;
    private final long[] counts;

    ArtefactGate(int channels, double rate) {
        this.rate = rate;
        envelope = new double[channels];
        usualLog = new double[channels];
        counts = new long[channels];
    }

    /** Forgets what is usual for a channel, as when its electrode has been put back. */
    void restart(int channel) {
        counts[channel] = 0;
    }

    /** The weight, from 0 to 1, of the next filtered sample of these channels. */
    double weigh(double[] sample, int[] channels) {
        double ratio = 0;
        for (int c : channels) {
            ratio += excess(c, sample[c] * sample[c]) / channels.length;
        }
        return ratio < SILENT_RATIO ? 0 : Math.min(1, TOLERATED_RATIO / ratio);
    }

    private double excess(int channel, double power) {
        double count = counts[channel] + 1.0;
        envelope[channel] += (power - envelope[channel]) / Math.min(count, ENVELOPE_SECONDS * rate + 1);
        if (envelope[channel] < SILENT_POWER) {
            return 0;
        }
        counts[channel]++;
        double log = Math.log(envelope[channel]);
        usualLog[channel] += (log - usualLog[channel]) / Math.min(count, USUAL_SECONDS * rate);
        return Math.exp(log - usualLog[channel]);
    }
}
