package org.lumikey.decode.bayes;

/** Tells from one channel's raw samples when its amplifier is clipping or stuck. */
final class ClipDetector {
    private static final double FULL_SCALE_SHARE = 0.995;
    private static final double STUCK_SECONDS = 0.06;
    private static final double DEAD_SECONDS = 1;

    private final double limit;
    private final double rate;
    private double last = Double.NaN;
    private long repeats;

    ClipDetector(double fullScaleMicrovolts, double rate) {
        limit = FULL_SCALE_SHARE * fullScaleMicrovolts;
        this.rate = rate;
    }

    void add(double microvolts) {
        repeats = microvolts == last ? repeats + 1 : 0;
        last = microvolts;
    }

    /** Whether the channel has been constant for so long that it adds nothing, and spoils nothing either. */
    boolean isDead() {
        return repeats > DEAD_SECONDS * rate;
    }

    boolean isClipping() {
        return !isDead() && (Math.abs(last) >= limit || repeats > STUCK_SECONDS * rate);
    }
}
