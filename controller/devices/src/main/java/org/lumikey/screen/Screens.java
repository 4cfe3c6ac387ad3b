package org.lumikey.screen;

import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lumikey.gpio.display.Framebuffer;
import org.lumikey.gpio.display.Geometry;
import org.lumikey.gpio.display.PngDisplay;
import org.lumikey.gpio.display.Ssd1306;

/** The values of {@code --display} and of the setting {@code display.device}. */
public final class Screens {
    /** Every way of naming a display. */
    public static final List<String> FORMS = List.of("fb:PATH", "ssd1306", "terminal", "none");

    /** A path, and for an ordinary file perhaps its size and depth, as in {@code fb:screen.raw@320x240x16}. */
    private static final Pattern FRAMEBUFFER = Pattern.compile("fb:(.+?)(?:@(\\d{1,5})x(\\d{1,5})(?:x(\\d{1,2}))?)?");

    private Screens() {}

    /**
     * Opens a screen. A panel that is missing is not an error, but the screen's {@link Screen#fault}.
     *
     * @param rotation in degrees clockwise
     * @param letterHeightPx 0 to suit the panel
     * @param out where {@code terminal} writes
     * @param terminal whether that can be redrawn
     * @throws IllegalArgumentException if the value has none of the known forms
     */
    public static Screen open(String spec, int rotation, int letterHeightPx, PrintStream out, boolean terminal) {
        return switch (spec) {
            case "none" -> Screen.none();
            case "terminal" -> terminal ? new TerminalScreen(out) : new PlainScreen(out);
            default -> {
                DisplayScreen.Opener panel = panel(spec);
                yield new DisplayScreen(() -> panel.open().rotated(rotation), letterHeightPx);
            }
        };
    }

    /** Refuses what {@link #open} would refuse, and opens nothing. */
    public static void check(String spec) {
        if (!spec.equals("none") && !spec.equals("terminal")) {
            panel(spec);
        }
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
