package org.lumikey.spell;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.lumikey.spell.Action.Command;

/** What every mode offers besides letters. The weights are round guesses at how often each is wanted. */
final class Extras {
    private Extras() {}

    static List<Item> digits() {
        return symbols("1234567890", 1);
    }

    static List<Item> commonMarks() {
        return List.of(
                Item.symbol('.', 20),
                Item.symbol(',', 8),
                Item.symbol('?', 15),
                Item.symbol('!', 3),
                Item.symbol('\'', 12),
                Item.symbol('-', 1));
    }

    /** The rest of printable ASCII. */
    static List<Item> rareMarks() {
        return symbols(":;\"()/@&$%+=*#_<>[]{}\\|^~`", 0.2);
    }

    static List<Item> commands() {
        return List.of(
                new Item("yes", 6, new Action.Say("Yes")),
                new Item("no", 6, new Action.Say("No")),
                new Item("repeat", 3, Command.REPEAT),
                new Item("clear", 2, Command.CLEAR),
                new Item("pause", 5, Command.PAUSE),
                new Item("call", 6, Command.CALL));
    }

    static List<Item> phrases(List<String> phrases) {
        return phrases.stream()
                .map(phrase -> new Item(phrase, 3, new Action.Say(phrase)))
                .toList();
    }

    /** All of them, for a mode with few keys: the commands, and a group each for phrases, marks and digits. */
    static List<Item> grouped(List<String> phrases, Function<List<Item>, Menu> menuOf) {
        List<Item> marks = new ArrayList<>(commonMarks());
        marks.addAll(rareMarks());
        List<Item> items = new ArrayList<>(commands());
        if (!phrases.isEmpty()) {
            items.add(new Item("phrases", 10, new Action.Open(() -> menuOf.apply(phrases(phrases)))));
        }
        items.add(new Item("marks", 20, new Action.Open(() -> menuOf.apply(marks))));
        items.add(new Item("digits", 4, new Action.Open(() -> menuOf.apply(digits()))));
        return items;
    }

    private static List<Item> symbols(String symbols, double weight) {
        return symbols.chars()
                .mapToObj(symbol -> Item.symbol((char) symbol, weight))
                .toList();
    }
}
