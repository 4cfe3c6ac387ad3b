package org.lumikey.sim;

import org.lumikey.timing.FlickerEngine;
import org.lumikey.timing.NanoClock;

/**
 * Virtual time for a box with LEDs. There is no timing thread: the edges are written while the loop sleeps.
 *
 * @param time the clock that the engine runs on
 * @param leds the engine
 */
public record SteppingClock(NanoClock time, FlickerEngine leds) implements NanoClock {
    @Override
    public long nanoTime() {
        return time.nanoTime();
    }

    @Override
    public void sleepUntil(long nanos) {
        leds.runUntil(nanos);
    }
}
