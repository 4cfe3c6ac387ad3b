package org.lumikey.scenario;

import java.io.IOException;
import org.lumikey.timing.LedOutput;

/** The LEDs, as someone in the room sees them. */
final class Panel implements LedOutput {
    int brightness;
    boolean broken;
    private int frame;
    private int everLit;

    /** The channels that have been lit since this was last asked. */
    int litSinceLastLook() {
        int lit = everLit;
        everLit = frame;
        return lit;
    }

    @Override
    public void write(int next) throws IOException {
        if (broken) {
            frame = 0;
            throw new IOException("The panel is not answering. Check its cable.");
        }
        frame = next;
        everLit |= next;
    }

    @Override
    public void setBrightness(int percent) {
        brightness = percent;
    }

    @Override
    public void heartbeat(boolean high) {}

    @Override
    public void close() {}
}
