package org.lumikey.settings;

import java.nio.file.Path;
import java.util.List;

/** Where the flicker goes, as {@code --leds} and the setting {@code leds.output} name it. */
public sealed interface LedSpec {
    /** Every way of naming an output. */
    List<String> FORMS = List.of("pi", "screen", "none", "trace:PATH");

    /** The panel on the Pi's pins. */
    record Pi() implements LedSpec {}

    /** A page in a browser. */
    record OnScreen() implements LedSpec {}

    /** Nowhere. */
    record None() implements LedSpec {}

    /** A file with a line for each frame. */
    record Trace(Path file) implements LedSpec {}

    /**
     * Reads an output's name, and opens nothing.
     *
     * @throws IllegalArgumentException if it has none of the {@link #FORMS}
     */
    static LedSpec parse(String text) {
        if (text.matches("(?s)trace:.+")) {
            return new Trace(Path.of(text.substring("trace:".length())));
        }
        return switch (text) {
            case "pi" -> new Pi();
            case "screen" -> new OnScreen();
            case "none" -> new None();
            default ->
                throw new IllegalArgumentException(
                        "--leds takes " + String.join(", ", FORMS) + ", not '" + text + "'.");
        };
    }
}
