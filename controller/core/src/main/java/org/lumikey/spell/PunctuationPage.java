package org.lumikey.spell;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.lumikey.layout.Key;
import org.lumikey.layout.Layout;
import org.lumikey.spell.Action.Command;

/**
 * The page on which the letter keys stand for digits, marks, commands and urgent needs. They never move, so that a
 * person can learn their places. Further pages hold the phrases, and the rarer commands and marks.
 */
final class PunctuationPage {
    /** The share of pages that are opened by mistake. */
    private static final double BACK = 0.04;

    private final Layout layout;
    private final List<Key> letters;

    /** The key that opens the page. On it, that key leads only to another page, in case the eyes have not left it. */
    private final Key opener;

    private final Key spare;

    PunctuationPage(Layout layout) {
        this.layout = layout;
        letters = layout.keys().stream().filter(Key::isLetter).toList();
        boolean keyboard = layout.equals(Layout.qwerty());
        opener = layout.key(keyboard ? "PUNCTUATION" : "?");
        spare = layout.key(keyboard ? "ENTER" : ".");
    }

    /** Takes how likely it is that the page was opened for a mark or digit, to speak, or for anything else. */
    Menu menu(Situation situation, double forMark, double toSpeak, double forCommand) {
        List<MenuItem> marks = scaled(joined(CommonItems.digits(), CommonItems.commonMarks()), forMark);
        List<MenuItem> commands = scaled(joined(CommonItems.commands(), CommonItems.urgentNeeds()), forCommand);
        List<Option> options = onLetters(joined(marks, commands));
        double total = forMark + toSpeak + forCommand;
        if (PhraseBook.count(situation.phrases()) > 0) {
            Action phrases = new Action.Open(() -> pageOf(CommonItems.phrases(situation.phrases(), this::pageOf)));
            options.add(new Option(spare, "phrases", forCommand / 2, phrases));
        }
        Action more = new Action.Open(() -> pageOf(joined(CommonItems.aids(), CommonItems.rareMarks())));
        options.add(new Option(opener, "more", (forCommand + forMark / 10) / 4, more));
        options.add(new Option(layout.key("SPACE"), "speak", toSpeak + forCommand / 4, Command.SPEAK));
        options.add(new Option(layout.key("BACKSPACE"), "back", BACK * total, Command.BACK));
        return Menu.of(options);
    }

    private Menu pageOf(List<MenuItem> items) {
        int fitting = Math.min(items.size(), letters.size());
        List<Option> options = onLetters(items.subList(0, fitting));
        List<MenuItem> rest = items.subList(fitting, items.size());
        if (!rest.isEmpty()) {
            options.add(new Option(
                    layout.key("SPACE"), "more", MenuItem.weight(rest), new Action.Open(() -> pageOf(rest))));
        }
        options.add(new Option(layout.key("BACKSPACE"), "back", 2 * BACK * MenuItem.weight(items), Command.BACK));
        return Menu.of(options);
    }

    private List<Option> onLetters(List<MenuItem> items) {
        List<Option> options = new ArrayList<>();
        for (int i = 0; i < items.size(); i++) {
            options.add(items.get(i).on(letters.get(i), layout.key("Y"), layout.key("N")));
        }
        return options;
    }

    private static List<MenuItem> scaled(List<MenuItem> items, double total) {
        double factor = total / MenuItem.weight(items);
        return items.stream()
                .map(item -> new MenuItem(item.label(), factor * item.weight(), item.action()))
                .toList();
    }

    private static List<MenuItem> joined(List<MenuItem> first, List<MenuItem> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
