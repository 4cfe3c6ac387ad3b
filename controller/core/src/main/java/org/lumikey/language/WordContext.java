package org.lumikey.language;

import java.util.ArrayList;
import java.util.List;

/**
 * Where a message stands, in lower case. An empty word marks the start of a sentence.
 *
 * @param beforeLast the word before the last whole one
 * @param last the last whole word
 * @param prefix what has been typed of the next
 */
record WordContext(String beforeLast, String last, String prefix) {
    static final WordContext START = new WordContext("", "", "");

    /** Two words of context never need more. */
    private static final int MOST_CHARACTERS = 100;

    static WordContext after(String message) {
        WordContext context = START;
        for (int i = Math.max(0, message.length() - MOST_CHARACTERS); i < message.length(); i++) {
            context = context.then(message.charAt(i));
        }
        return context;
    }

    /** The words of a text, in lower case. */
    static List<String> words(String text) {
        return wholeWords(text).stream().map(WordContext::prefix).toList();
    }

    /** The context at the end of each word of a text. */
    static List<WordContext> wholeWords(String text) {
        List<WordContext> words = new ArrayList<>();
        WordContext context = START;
        for (char symbol : (text + " ").toCharArray()) {
            WordContext next = context.then(symbol);
            if (next.prefix.isEmpty() && !context.prefix.isEmpty()) {
                words.add(context);
            }
            context = next;
        }
        return words;
    }

    WordContext then(char typed) {
        char symbol = Character.toLowerCase(typed);
        if ((symbol >= 'a' && symbol <= 'z') || (symbol == '\'' && !prefix.isEmpty())) {
            return withPrefix(prefix + symbol);
        }
        if (".?!\n".indexOf(symbol) >= 0) {
            return START;
        }
        return prefix.isEmpty() ? this : new WordContext(last, prefix, "");
    }

    WordContext withPrefix(String letters) {
        return new WordContext(beforeLast, last, letters);
    }
}
