package org.lumikey.decode;

import java.util.OptionalDouble;

/**
 * The choices that the published methods leave open. Each decoder reads those that concern it.
 *
 * @param windowSeconds how long a fixed-window decoder looks, or the least that a growing window does; empty for the
 *     decoder's own default
 * @param harmonics what {@code fft} adds up
 */
public record DecoderOptions(OptionalDouble windowSeconds, Harmonics harmonics) {
    /** Every decoder's own defaults. */
    public static final DecoderOptions DEFAULT = new DecoderOptions(OptionalDouble.empty(), Harmonics.BOTH);

    /** Power at the flicker frequency (H1), at twice it (H2), or their sum. */
    public enum Harmonics {
        H1,
        H2,
        BOTH
    }
}
