package org.lumikey.spell;

import java.util.List;
import org.lumikey.layout.Layout;
import org.lumikey.spell.Action.Command;

/** The one key that is left at night. A call is C and then Y, as it is by day, so there is nothing new to learn. */
public final class SleepMenu {
    private SleepMenu() {}

    /** For a lettered panel. It uses only the keys of the {@link PausedMenu}. */
    public static Menu of(Layout layout) {
        Menu next = new Menu(
                List.of(
                        new Option(layout.key("Y"), "call", 1, Command.CALL),
                        new Option(layout.key("W"), "wake", 1, Command.WAKE),
                        new Option(layout.key("N"), "sleep on", 1, Command.BACK)),
                "Call, or wake?",
                "");
        return new Menu(
                List.of(new Option(layout.key("C"), "call or wake", 1, new Action.Open(() -> next))),
                "Asleep. Look at C to call or to wake.",
                "");
    }
}
