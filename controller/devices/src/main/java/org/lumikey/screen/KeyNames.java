package org.lumikey.screen;

import java.util.List;
import java.util.Map;
import org.lumikey.text.Letters;
import org.lumikey.text.Texts;
import org.lumikey.view.Page;

/** What a display calls a key when the name printed on it will not do. */
final class KeyNames {
    private static final Map<String, String> SHORT = Map.of("BACKSPACE", "BKSP", "PUNCTUATION", "PUNCT");

    /** The glasses' lights have no printed names, so they are named in the person's language. */
    private static final Map<String, String> SIDES = Map.of("LEFT", "key.left", "RIGHT", "key.right");

    private KeyNames() {}

    static String abbreviated(String name) {
        return SHORT.getOrDefault(name, name);
    }

    static Page withSidesIn(Texts texts, Page page) {
        List<Page.Entry> legend = page.legend().stream()
                .map(entry -> SIDES.containsKey(entry.key())
                        ? new Page.Entry(Letters.capitals(texts.get(SIDES.get(entry.key()))), entry.meaning())
                        : entry)
                .toList();
        return new Page(
                page.message(),
                page.completion(),
                page.lastSelection(),
                page.status(),
                legend,
                page.suggestions(),
                page.spoken());
    }
}
