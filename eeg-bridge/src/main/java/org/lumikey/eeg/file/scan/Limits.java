package org.lumikey.eeg.file.scan;

/** The sizes past which a file is refused, so that no header can make a reader allocate or loop without bound. */
public final class Limits {
    public static final int CHANNELS = 1024;
    public static final int GAPS = 500_000;
    public static final int ANNOTATIONS = 250_000;
    static final int ANNOTATION_CHARACTERS = 16_000_000;
    public static final double SECONDS = 31 * 24 * 3600.0;
    static final long SAMPLES = 1L << 40;
    public static final String RATES = "from 0.01 to 100000 Hz";

    /** Far beyond any amplifier, and small enough that sums of squares stay finite. */
    public static final double MICROVOLTS = 1e15;

    private Limits() {}

    public static boolean isRate(double hertz) {
        return hertz >= 0.01 && hertz <= 100_000;
    }
}
