package org.lumikey.spell;

import java.util.List;
import org.lumikey.layout.Key;
import org.lumikey.layout.Layout;
import org.lumikey.spell.Action.Command;

/** How a paused box is woken from a lettered panel: W to wake or C to call, and then Y. */
public final class PausedMenu {
    private PausedMenu() {}

    /** The keys that it uses: wake, call, yes and no. */
    public static List<Key> keys(Layout layout) {
        return List.of(layout.key("W"), layout.key("C"), layout.key("Y"), layout.key("N"));
    }

    static Menu of(Layout layout) {
        return new Menu(
                List.of(confirmed(layout, "W", "wake", Command.WAKE), confirmed(layout, "C", "call", Command.CALL)),
                "Paused. Look at W to wake, or C to call.",
                "");
    }

    private static Option confirmed(Layout layout, String key, String label, Command command) {
        Menu confirmation = Menu.confirming(label, command, layout.key("Y"), layout.key("N"));
        return new Option(layout.key(key), label, 1, new Action.Open(() -> confirmation));
    }
}
