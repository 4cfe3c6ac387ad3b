package org.lumikey.gaze;

import java.io.IOException;

/** A made-up picture of an eye, for the tests that need no public data. */
public final class DrawnEye {
    private DrawnEye() {}

    /** @param turn from -1 (the pupil in one corner) to 1 (in the other) */
    static Frame looking(double turn) {
        byte[] pixels = new byte[160 * 120];
        for (int y = 0; y < 120; y++) {
            for (int x = 0; x < 160; x++) {
                boolean white = Math.hypot((x - 70) / 30.0, (y - 50) / 14.0) < 1;
                boolean iris = Math.hypot(x - 70 - 14 * turn, y - 50) < 10;
                pixels[y * 160 + x] = (byte) (white ? (iris ? 30 : 200) : 140);
            }
        }
        return new Frame(160, 120, pixels);
    }

    /** The same as a PNG file's content. */
    public static byte[] png(double turn) throws IOException {
        return looking(turn).toPng();
    }
}
