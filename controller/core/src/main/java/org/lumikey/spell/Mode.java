package org.lumikey.spell;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;

/** A way of typing. */
public enum Mode {
    QWERTY,
    GAZE_CHECK,
    TREE,
    GRID,
    GRID_HYBRID,
    DWELL,
    YES_NO;

    /** The name on the command line and in profiles, such as {@code gaze-check}. */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Whether it reads a camera or an eye tracker. */
    public boolean usesGaze() {
        return this == GAZE_CHECK || this == GRID_HYBRID || this == DWELL;
    }

    /** The mode with this name, in any letter case. */
    public static Mode named(String id) {
        return Arrays.stream(values())
                .filter(mode -> mode.id().equalsIgnoreCase(id))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("There is no mode called '" + id + "'. Use one of: "
                        + Arrays.stream(values()).map(Mode::id).collect(Collectors.joining(", ")) + "."));
    }
}
