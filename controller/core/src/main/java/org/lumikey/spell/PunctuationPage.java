package org.lumikey.spell;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.lumikey.layout.Key;
import org.lumikey.layout.Layout;
import org.lumikey.spell.Action.Command;

/**
 * The page on which the letter keys stand for digits, marks, commands and phrases. The first 22 never move, so that a
 * person can learn their places, and the last letter leads on to whatever does not fit.
 */
final class PunctuationPage {
    private final Layout layout;
    private final List<Key> letters;

    PunctuationPage(Layout layout) {
        this.layout = layout;
        this.letters = layout.keys().stream().filter(Key::isLetter).toList();
    }

    Menu menu(List<String> phrases) {
        return pageOf(Stream.of(
                        Extras.digits(),
                        Extras.commonMarks(),
                        Extras.commands(),
                        Extras.phrases(phrases),
                        Extras.rareMarks())
                .flatMap(List::stream)
                .toList());
    }

    private Menu pageOf(List<Item> items) {
        int fitting = items.size() <= letters.size() ? items.size() : letters.size() - 1;
        List<Option> options = new ArrayList<>();
        for (int i = 0; i < fitting; i++) {
            options.add(items.get(i).on(letters.get(i), layout.key("Y"), layout.key("N")));
        }
        if (fitting < items.size()) {
            List<Item> rest = items.subList(fitting, items.size());
            options.add(new Option(letters.get(fitting), "more", 3, new Action.Open(() -> pageOf(rest))));
        }
        options.add(new Option(layout.key("SPACE"), "speak", 8, Command.SPEAK));
        options.add(new Option(layout.key("BACKSPACE"), "back", 8, Command.BACK));
        return Menu.of(options);
    }
}
