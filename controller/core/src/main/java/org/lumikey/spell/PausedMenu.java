package org.lumikey.spell;

import java.util.List;
import org.lumikey.layout.Key;
import org.lumikey.layout.Layout;
import org.lumikey.spell.Action.Command;
import org.lumikey.text.Texts;

/** How a paused box is woken from a lettered panel: W to wake or C to call, and then Y. */
public final class PausedMenu {
    private PausedMenu() {}

    /** The keys that it uses: wake, call, yes and no. */
    public static List<Key> keys(Layout layout) {
        return List.of(layout.key("W"), layout.key("C"), layout.key("Y"), layout.key("N"));
    }

    static Menu of(Layout layout, Texts texts) {
        return new Menu(
                List.of(
                        confirmed(layout, "W", texts.label("wake"), Command.WAKE, texts),
                        confirmed(layout, "C", texts.label("call"), Command.CALL, texts)),
                texts.get("ask.paused"),
                "");
    }

    private static Option confirmed(Layout layout, String key, String label, Command command, Texts texts) {
        Menu confirmation = Menu.confirming(label, command, layout.key("Y"), layout.key("N"), texts);
        return new Option(layout.key(key), label, 1, new Action.Open(() -> confirmation));
    }
}
