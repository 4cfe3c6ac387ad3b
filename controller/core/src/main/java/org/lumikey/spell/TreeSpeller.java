package org.lumikey.spell;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.lumikey.language.LanguageModel;
import org.lumikey.layout.Key;
import org.lumikey.layout.Layout;
import org.lumikey.spell.Action.Command;
import org.lumikey.tree.CodeTree;
import org.lumikey.tree.TreeSymbols;
import org.lumikey.tree.Weighted;

/**
 * Five keys (Chen et al. 2015): four lead down a code tree, and the fifth is SPACE at the top and BACK below. Beside
 * the paper's 66 symbols the tree holds delete, speak, the urgent needs and a branch for everything else. The
 * adaptive tree also holds likely words.
 */
public final class TreeSpeller implements Speller {
    /** The four corners and the middle of the keyboard's panel. */
    private static final List<Key> KEYS = Stream.of("Q", "P", "Z", "PUNCTUATION", "SPACE")
            .map(Layout.qwerty()::key)
            .toList();

    private static final Key FIFTH = KEYS.get(4);

    // Weights beside symbols that add up to about 0.8. A fixed tree cannot follow the message or the doubt.
    private static final double FIXED_SPACE = 0.18;
    private static final double FIXED_DELETE = 0.04;
    private static final double FIXED_SPEAK = 0.02;
    private static final double MORE = 0.01;
    private static final double URGENT = 0.01;

    private static final double LEAST_FOR_WORD = 0.06;
    private static final int MOST_WORDS = 3;

    /** Of a branch's weight: how often it was entered by mistake. */
    private static final double BACK = 0.08;

    private final Kind kind;
    private final LanguageModel language;
    private final Suggester suggester;

    /** How the symbols are arranged. */
    public enum Kind {
        ALPHABETICAL,
        HUFFMAN,
        /** Huffman's, padded so that no key at the top is wasted. */
        PADDED,
        /** The padded tree, rebuilt from the language model after every symbol. */
        ADAPTIVE;

        /** The kind with this name, in any letter case. */
        public static Kind named(String name) {
            return Stream.of(values())
                    .filter(kind -> kind.name().equalsIgnoreCase(name))
                    .findFirst()
                    .orElseThrow(() -> new IllegalArgumentException(
                            "There is no tree called '" + name + "'. Use alphabetical, huffman, padded or adaptive."));
        }
    }

    public TreeSpeller(Kind kind, LanguageModel language) {
        this.kind = kind;
        this.language = language;
        suggester = new Suggester(language);
    }

    /** The keys that it uses, from the one at the lowest frequency to the fifth. */
    public static List<Key> keys() {
        return KEYS;
    }

    @Override
    public Menu menu(Situation situation) {
        boolean adaptive = kind == Kind.ADAPTIVE;
        Forecast forecast = new Forecast(language, situation);
        List<MenuItem> items = new ArrayList<>();
        if (adaptive) {
            words(situation, forecast)
                    .forEach(word -> items.add(MenuItem.word(word, Suggester.uptake(word, List.of()))));
        }
        Draft draft = situation.draft();
        for (Weighted<Character> symbol :
                adaptive ? TreeSymbols.after(draft.text(), draft.softSpace(), forecast.steps()) : TreeSymbols.fixed()) {
            items.add(MenuItem.symbol(symbol.symbol(), symbol.weight()));
        }
        items.add(new MenuItem("delete", adaptive ? forecast.delete() : FIXED_DELETE, Command.DELETE));
        items.add(new MenuItem("speak", adaptive ? forecast.end() : FIXED_SPEAK, Command.SPEAK));
        items.add(new MenuItem("urgent", URGENT, new Action.Open(() -> below(CommonItems.urgentNeeds()))));
        items.add(new MenuItem(
                "more", MORE, new Action.Open(() -> below(CommonItems.grouped(situation.phrases(), this::below)))));
        List<Option> options = branches(tree(items));
        options.add(new Option(FIFTH, "space", adaptive ? forecast.space() : FIXED_SPACE, new Action.Type(' ')));
        return Menu.of(options);
    }

    @Override
    public Menu pausedMenu() {
        return PausedMenu.of(Layout.qwerty());
    }

    /** Words are offered once their first letter has shown whether they take a capital. */
    private List<Suggestion> words(Situation situation, Forecast forecast) {
        String shown = situation.draft().shown();
        List<Suggestion> candidates = suggester.candidates(situation, forecast);
        boolean begun = !shown.isEmpty() && !shown.endsWith(" ");
        boolean capitals =
                shown.length() > 1 && shown.equals(shown.toUpperCase(Locale.ROOT)) && !shown.startsWith("I ");
        List<Suggestion> words = Suggester.likelyWords(candidates, LEAST_FOR_WORD, begun ? MOST_WORDS : 0).stream()
                .map(word -> capitals ? word : word.inSmallLetters())
                .toList();
        suggester.offer(words, situation, forecast);
        return words;
    }

    private CodeTree<MenuItem> tree(List<MenuItem> items) {
        List<Weighted<MenuItem>> weighted =
                items.stream().map(item -> new Weighted<>(item, item.weight())).toList();
        return switch (kind) {
            case ALPHABETICAL -> CodeTree.alphabetical(weighted);
            case HUFFMAN -> CodeTree.huffman(weighted);
            case PADDED, ADAPTIVE -> CodeTree.padded(weighted);
        };
    }

    private Menu below(List<MenuItem> items) {
        return below(tree(items));
    }

    private static Menu below(CodeTree<MenuItem> branch) {
        List<Option> options = branches(branch);
        options.add(new Option(FIFTH, "back", BACK * branch.weight(), Command.BACK));
        return Menu.of(options);
    }

    private static List<Option> branches(CodeTree<MenuItem> tree) {
        List<Option> options = new ArrayList<>();
        for (CodeTree<MenuItem> child : tree.children().isEmpty() ? List.of(tree) : tree.children()) {
            Key key = KEYS.get(options.size());
            Key opposite = KEYS.get(3 - options.size());
            List<MenuItem> items = child.symbols();
            options.add(
                    items.size() == 1
                            ? items.get(0).on(key, opposite, FIFTH)
                            : new Option(
                                    key, MenuItem.labels(items), child.weight(), new Action.Open(() -> below(child))));
        }
        return options;
    }
}
