package org.lumikey.gpio;

import com.pi4j.library.gpiod.internal.GpioDContext;
import com.pi4j.library.gpiod.internal.GpioLine;
import com.pi4j.library.gpiod.internal.LineRequestFlag;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;

/**
 * The sense lines on the Pi's header. Each is claimed at its first reading, so a panel without feedback leaves its pin
 * free. They lie at the header's far end, where a crooked plug lifts them before the brightness line.
 */
final class GpioSenseLines implements PanelFeedback.SenseLines {
    private static final int SUPPLY_PIN = 26;
    private static final int CUT_OFF_PIN = 16;

    private final Map<Integer, GpioLine> claimed = new HashMap<>();

    @Override
    public boolean supplyOn() throws IOException {
        return isHigh(SUPPLY_PIN);
    }

    @Override
    public boolean cutOffOpen() throws IOException {
        return isHigh(CUT_OFF_PIN);
    }

    private boolean isHigh(int pin) throws IOException {
        return PiBoard.call(
                "The keyboard cannot be checked, since GPIO16 or GPIO26 is in use. Ask your engineer.",
                () -> claimed.computeIfAbsent(pin, GpioSenseLines::claim).getValue() != 0);
    }

    private static GpioLine claim(int pin) {
        GpioLine line = GpioDContext.getInstance().getOrOpenLine(pin);
        line.requestInputFlags("lumikey-sense", LineRequestFlag.BIAS_PULL_DOWN.getVal());
        return line;
    }
}
