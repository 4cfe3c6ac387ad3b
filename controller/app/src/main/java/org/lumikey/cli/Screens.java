package org.lumikey.cli;

import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lumikey.gpio.display.Framebuffer;
import org.lumikey.gpio.display.Geometry;
import org.lumikey.gpio.display.PngDisplay;
import org.lumikey.gpio.display.Ssd1306;
import org.lumikey.screen.DisplayScreen;
import org.lumikey.screen.PlainScreen;
import org.lumikey.screen.Screen;
import org.lumikey.screen.TerminalScreen;

/** The values of {@code --display}. */
final class Screens {
    /** A path, and for an ordinary file perhaps its size and depth, as in {@code fb:screen.raw@320x240x16}. */
    private static final Pattern FRAMEBUFFER = Pattern.compile("fb:(.+?)(?:@(\\d{1,5})x(\\d{1,5})(?:x(\\d{1,2}))?)?");

    private Screens() {}

    /**
     * Opens a screen. A panel that is missing is not an error, but the screen's {@link Screen#fault}.
     *
     * @param rotation in degrees clockwise
     * @param letterHeightPx 0 to suit the panel
     * @throws IllegalArgumentException if the value has none of the known forms
     */
    static Screen open(String spec, int rotation, int letterHeightPx, Console console) {
        return switch (spec) {
            case "none" -> Screen.none();
            case "terminal" -> console.terminal() ? new TerminalScreen(console.out()) : new PlainScreen(console.out());
            default -> {
                DisplayScreen.Opener panel = panel(spec);
                yield new DisplayScreen(() -> panel.open().rotated(rotation), letterHeightPx);
            }
        };
    }

    private static DisplayScreen.Opener panel(String spec) {
        if (spec.equals("ssd1306")) {
            return Ssd1306::open;
        }
        Matcher parts = FRAMEBUFFER.matcher(spec);
        if (!parts.matches()) {
            throw new IllegalArgumentException(
                    "There is no display called '" + spec + "'. Use fb:PATH, ssd1306, terminal or none.");
        }
        Path path = Path.of(parts.group(1));
        Geometry geometry = parts.group(2) == null
                ? Geometry.DEFAULT
                : Geometry.packed(
                        Integer.parseInt(parts.group(2)),
                        Integer.parseInt(parts.group(3)),
                        parts.group(4) == null ? Geometry.DEFAULT.bitsPerPixel() : Integer.parseInt(parts.group(4)));
        if (parts.group(1).toLowerCase(Locale.ROOT).endsWith(".png")) {
            return () -> new PngDisplay(path, geometry.width(), geometry.height());
        }
        return () -> Framebuffer.open(path, geometry);
    }
}
