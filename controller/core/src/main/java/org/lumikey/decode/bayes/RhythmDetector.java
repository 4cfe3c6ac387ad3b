package org.lumikey.decode.bayes;

/**
 * Tells a strong response from movement. A response repeats cycle after cycle at a steady size, and is small beside
 * what a cable makes. A swing dies away, and muscle does not repeat.
 */
final class RhythmDetector {
    /** The power must be steady through so many parts in a row. */
    private static final int PARTS = 4;

    private static final double PART_SECONDS = 0.3;
    /** The greatest ratio of two parts' powers. */
    private static final double STEADY_RATIO = 1.8;
    /** Any rhythm above 4 Hz repeats after a lag between this and twice this. */
    private static final double LEAST_LAG_SECONDS = 0.25;
    /** The share of the power that may fail to repeat. */
    private static final double MOST_UNREPEATED = 0.15;

    private static final double GREATEST_RMS_MICROVOLTS = 100;

    private final double[][] latest;
    private final int partLength;
    private final int leastLag;
    private long count;

    RhythmDetector(int channels, double rate) {
        partLength = (int) Math.ceil(PART_SECONDS * rate);
        leastLag = (int) Math.ceil(LEAST_LAG_SECONDS * rate);
        latest = new double[channels][PARTS * partLength];
    }

    void add(double[] sample) {
        for (int c = 0; c < sample.length; c++) {
            latest[c][(int) (count % latest[c].length)] = sample[c];
        }
        count++;
    }

    /** Whether the latest samples of these channels are such a rhythm. */
    boolean findsIn(int[] channels) {
        if (count < (long) PARTS * partLength || !isSteadyAndSmall(channels)) {
            return false;
        }
        for (int lag = leastLag; lag <= 2 * leastLag; lag++) {
            if (unrepeated(channels, lag) < MOST_UNREPEATED) {
                return true;
            }
        }
        return false;
    }

    private boolean isSteadyAndSmall(int[] channels) {
        double least = Double.POSITIVE_INFINITY;
        double most = 0;
        for (int part = 0; part < PARTS; part++) {
            double total = 0;
            for (int c : channels) {
                double energy = 0;
                for (int age = part * partLength; age < (part + 1) * partLength; age++) {
                    energy += at(c, age) * at(c, age);
                }
                if (Math.sqrt(energy / partLength) > GREATEST_RMS_MICROVOLTS) {
                    return false;
                }
                total += energy;
            }
            least = Math.min(least, total);
            most = Math.max(most, total);
        }
        return most < STEADY_RATIO * least;
    }

    /** 0 if the samples repeat exactly after this lag, and about 1 for noise. */
    private double unrepeated(int[] channels, int lag) {
        double difference = 0;
        double energy = 0;
        for (int c : channels) {
            for (int age = 0; age + lag < PARTS * partLength; age++) {
                double now = at(c, age);
                double then = at(c, age + lag);
                difference += (now - then) * (now - then);
                energy += now * now + then * then;
            }
        }
        return difference / energy;
    }

    private double at(int channel, int age) {
        return latest[channel][(int) ((count - 1 - age) % latest[channel].length)];
    }
}
