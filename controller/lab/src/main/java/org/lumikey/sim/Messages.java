package org.lumikey.sim;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.lumikey.spell.Mode;
import org.lumikey.text.Alphabet;
import org.lumikey.text.Language;
import org.lumikey.text.Letters;

/** Turns text into the messages that a simulated user will aim for. */
public final class Messages {
    private static final int MOST_CHARACTERS = 1000;

    private Messages() {}

    /** In English, with no warning. */
    public static List<String> of(String text, Mode mode) {
        return of(text, mode, Language.ENGLISH, warning -> {});
    }

    /**
     * One message for each line that is not blank, in capitals unless the mode has both cases. Curly quotes, dashes and
     * runs of spaces are made plain. An accent that no key types is left out, with a warning.
     *
     * @throws IllegalArgumentException if a character is left that no key types
     */
    public static List<String> of(String text, Mode mode, Language language, Consumer<String> warnings) {
        Alphabet alphabet = language.alphabet();
        String plain = Normalizer.normalize(text, Normalizer.Form.NFKC)
                .replaceAll("[\u2018\u2019\u201a]", "'")
                .replaceAll("[\u201c\u201d\u201e]", "\"")
                .replace('\u1e9e', '\u00df')
                .replaceAll("\\p{Pd}", "-")
                .replaceAll("\\h+", " ");
        plain = withoutForeignAccents(plain, alphabet, warnings);
        List<String> lines = (mode.scheme() == Mode.Scheme.TREE ? plain : Letters.capitals(plain))
                .lines()
                .map(String::strip)
                .toList();
        for (int i = 0; i < lines.size(); i++) {
            check(lines.get(i), i + 1, alphabet);
        }
        return lines.stream().filter(line -> !line.isEmpty()).toList();
    }

    private static String withoutForeignAccents(String text, Alphabet alphabet, Consumer<String> warnings) {
        StringBuilder typed = new StringBuilder();
        text.replaceAll("\\p{M}", "")
                .chars()
                .forEach(
                        code -> typed.append(alphabet.canType((char) code) ? (char) code : Letters.plain((char) code)));
        if (!text.contentEquals(typed)) {
            warnings.accept("No key types some of these accents, so they are left out. Use another --language.");
        }
        return typed.toString();
    }

    private static void check(String line, int number, Alphabet alphabet) {
        if (line.length() > MOST_CHARACTERS) {
            throw new IllegalArgumentException("Line " + number + " of the text is over " + MOST_CHARACTERS
                    + " characters long. Put each message on a line of its own.");
        }
        line.codePoints()
                .filter(symbol -> !Character.isBmpCodePoint(symbol) || !alphabet.canType((char) symbol))
                .findFirst()
                .ifPresent(symbol -> {
                    throw new IllegalArgumentException(String.format(
                            Locale.ROOT,
                            "Line %d of the text has a character that no key types (U+%04X). "
                                    + "Use Latin letters, digits and punctuation, or another --language.",
                            number,
                            symbol));
                });
    }
}
