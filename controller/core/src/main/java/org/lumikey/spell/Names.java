package org.lumikey.spell;

import java.util.Map;

/** What to call a label aloud. A voice passes over a lone mark in silence. */
public final class Names {
    private static final Map<String, String> MARKS = Map.ofEntries(
            Map.entry(".", "full stop"),
            Map.entry(",", "comma"),
            Map.entry("?", "question mark"),
            Map.entry("!", "exclamation mark"),
            Map.entry("'", "apostrophe"),
            Map.entry("-", "hyphen"),
            Map.entry(":", "colon"),
            Map.entry(";", "semicolon"),
            Map.entry("\"", "quote"),
            Map.entry("(", "open bracket"),
            Map.entry(")", "close bracket"),
            Map.entry("[", "open square bracket"),
            Map.entry("]", "close square bracket"),
            Map.entry("{", "open brace"),
            Map.entry("}", "close brace"),
            Map.entry("<", "less than"),
            Map.entry(">", "greater than"),
            Map.entry("_", "underscore"),
            Map.entry("|", "bar"),
            Map.entry("^", "caret"),
            Map.entry("`", "backtick"));

    private Names() {}

    /** The label itself, unless it is such a mark. */
    public static String spoken(String label) {
        return MARKS.getOrDefault(label, label);
    }
}
