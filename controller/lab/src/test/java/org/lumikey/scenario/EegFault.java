package org.lumikey.scenario;

import java.util.SplittableRandom;

/** What can go wrong between the scalp and the box. Times are in seconds since the fault began. */
enum EegFault {
    NONE,
    /** A radio that drops 0.16 s every few seconds. */
    SHORT_GAPS,
    /** Every gap is short, but most of the signal is missing. */
    MOSTLY_GAPS,
    /** Gaps too long for a trial and too short to be reported as a loss. No code in the box names this one. */
    UNREPORTED_GAPS,
    /** Off for 1.2 s and on for 0.7 s. */
    FLAPPING,
    UNPLUGGED,
    RAILED,
    /** The electrodes are off, and their inputs pick up millivolts of hum. */
    FLOATING_HUM,
    FLOATING_NOISE,
    /** The electrodes have gone flat, and the last channel counts packets. */
    ONLY_A_COUNTER,
    /** The last input floats, and the other electrodes are on but noisy. */
    NOISY_AND_ONE_FLOATING;

    /** Whether the sample at this time never arrives. The period, from 2 to 6 s, is that of the short gaps. */
    boolean loses(double seconds, double period) {
        return switch (this) {
            case SHORT_GAPS -> seconds % period < 0.16;
            case MOSTLY_GAPS -> seconds % (period / 20 + 0.3) < 0.3;
            case UNREPORTED_GAPS -> seconds % (period / 2 + 0.6) < 0.6;
            case FLAPPING -> seconds % 1.9 < 1.2;
            case UNPLUGGED -> true;
            default -> false;
        };
    }

    /** What the amplifier reads in place of the EEG. */
    double spoil(double microvolts, boolean lastChannel, double seconds, SplittableRandom random) {
        return switch (this) {
            case RAILED -> -187_500;
            case FLOATING_HUM -> hum(seconds) + 40 * random.nextGaussian();
            case FLOATING_NOISE -> 300 * random.nextGaussian();
            case ONLY_A_COUNTER -> lastChannel ? Math.round(seconds * 128) % 256 : 0;
            case NOISY_AND_ONE_FLOATING -> lastChannel ? hum(seconds) : microvolts + 110 * random.nextGaussian();
            default -> microvolts;
        };
    }

    private static double hum(double seconds) {
        return 3000 * Math.sin(2 * Math.PI * 50 * seconds);
    }
}
