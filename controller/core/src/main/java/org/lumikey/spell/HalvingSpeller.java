package org.lumikey.spell;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.lumikey.language.LanguageModel;
import org.lumikey.layout.Key;
import org.lumikey.layout.Layout;
import org.lumikey.spell.Action.Command;

/**
 * Yes and no (Lim et al. 2013), with the right light for yes. Between messages the person can simply answer a question.
 * To spell, they say whether what they want is in the first part of a list, which is cut where it is equally likely to
 * be in either, until one thing is left.
 */
public final class HalvingSpeller implements Speller {
    private static final Key YES = Layout.glasses().key("RIGHT");
    private static final Key NO = Layout.glasses().key("LEFT");

    /** Added to each item's weight, so that an unlikely letter takes at most about eight questions. */
    private static final double FLOOR = 0.004;

    private static final double MORE = 0.02;

    /** A longer run of things is named by its two ends. */
    private static final int MOST_LISTED = 5;

    private final LanguageModel language;

    public HalvingSpeller(LanguageModel language) {
        this.language = language;
    }

    @Override
    public Menu menu(Situation situation) {
        if (!situation.draft().text().isEmpty()) {
            return spelling(situation);
        }
        Menu answering = new Menu(
                List.of(
                        new Option(YES, "Yes", 1, new Action.Say("The answer is yes")),
                        new Option(NO, "No", 1, new Action.Say("The answer is no"))),
                "Your answer? Right for yes, left for no.",
                "");
        return new Menu(
                List.of(
                        new Option(YES, "spell", 1, new Action.Open(() -> spelling(situation))),
                        new Option(NO, "answer", 1, new Action.Open(() -> answering))),
                "Spell or call?",
                "");
    }

    /** Both lights always shine into a sleeper's eyes, so it takes one side, the other, and the first again. */
    @Override
    public Menu pausedMenu() {
        return new Menu(
                List.of(twiceConfirmed("wake", Command.WAKE, YES, NO), twiceConfirmed("call", Command.CALL, NO, YES)),
                "Paused. Attend right to wake, or left to call.",
                "");
    }

    private static Option twiceConfirmed(String label, Command command, Key first, Key other) {
        Menu last = onSide(label, command, first, other);
        Menu next = onSide(label, new Action.Open(() -> last), other, first);
        return new Option(first, label, 1, new Action.Open(() -> next));
    }

    private static Menu onSide(String label, Action action, Key side, Key other) {
        Menu menu = Menu.confirming(label, action, side, other);
        return new Menu(menu.options(), menu.question() + " Now " + side.name().toLowerCase(Locale.ROOT) + ".", "");
    }

    private Menu spelling(Situation situation) {
        Forecast forecast = new Forecast(language, situation);
        List<MenuItem> items = new ArrayList<>();
        for (char letter = 'A'; letter <= 'Z'; letter++) {
            items.add(MenuItem.symbol(letter, FLOOR + forecast.letter(letter)));
        }
        items.add(MenuItem.symbol(' ', FLOOR + forecast.space()));
        items.add(new MenuItem("speak", FLOOR + forecast.end(), Command.SPEAK));
        items.add(new MenuItem("delete", FLOOR + forecast.delete(), Command.DELETE));
        Action more = new Action.Open(() -> halving(CommonItems.grouped(situation.phrases(), HalvingSpeller::halving)));
        items.add(new MenuItem("more", MORE + forecast.other(), more));
        return halving(items);
    }

    private static Menu halving(List<MenuItem> items) {
        int cut = 1;
        while (cut < items.size() - 1 && imbalance(items, cut + 1) < imbalance(items, cut)) {
            cut++;
        }
        List<MenuItem> first = items.subList(0, cut);
        Option no = items.size() == 1
                ? new Option(NO, "back", items.get(0).weight(), Command.BACK)
                : half(items.subList(cut, items.size()), NO);
        return new Menu(List.of(half(first, YES), no), spoken(first) + "?", "");
    }

    private static double imbalance(List<MenuItem> items, int cut) {
        return Math.abs(weight(items) - 2 * weight(items.subList(0, cut)));
    }

    private static Option half(List<MenuItem> items, Key key) {
        return items.size() == 1
                ? items.get(0).on(key, YES, NO)
                : new Option(key, MenuItem.labels(items), weight(items), new Action.Open(() -> halving(items)));
    }

    private static double weight(List<MenuItem> items) {
        return items.stream().mapToDouble(MenuItem::weight).sum();
    }

    /** Such as "S to Z, space". Letters come first in any list that has them. */
    private static String spoken(List<MenuItem> items) {
        List<String> names =
                items.stream().map(item -> Names.spoken(item.label())).toList();
        int letters = (int)
                items.stream().filter(item -> item.label().matches("[A-Z]")).count();
        int run = letters == 0 && names.size() > MOST_LISTED ? names.size() : letters;
        List<String> parts = new ArrayList<>(names.subList(run > 2 ? run : 0, names.size()));
        if (run > 2) {
            parts.add(0, names.get(0) + " to " + names.get(run - 1));
        }
        return String.join(", ", parts);
    }
}
