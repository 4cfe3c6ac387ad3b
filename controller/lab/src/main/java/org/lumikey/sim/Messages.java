package org.lumikey.sim;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import org.lumikey.spell.Mode;

/** Turns text into the messages that a simulated user will aim for. */
public final class Messages {
    private static final int MOST_CHARACTERS = 1000;

    private Messages() {}

    /**
     * One message for each line that is not blank, in capitals unless the mode has both cases. Accents are dropped, and
     * curly quotes, dashes and runs of spaces are made plain, since no mode has keys for them.
     *
     * @throws IllegalArgumentException if a character is left that no mode can type
     */
    public static List<String> of(String text, Mode mode) {
        String plain = Normalizer.normalize(text, Normalizer.Form.NFKD)
                .replaceAll("\\p{M}", "")
                .replaceAll("[\u2018\u2019]", "'")
                .replaceAll("[\u201c\u201d]", "\"")
                .replaceAll("\\p{Pd}", "-")
                .replaceAll("\\h+", " ");
        List<String> lines = (mode.scheme() == Mode.Scheme.TREE ? plain : plain.toUpperCase(Locale.ROOT))
                .lines()
                .map(String::strip)
                .toList();
        for (int i = 0; i < lines.size(); i++) {
            check(lines.get(i), i + 1);
        }
        return lines.stream().filter(line -> !line.isEmpty()).toList();
    }

    private static void check(String line, int number) {
        if (line.length() > MOST_CHARACTERS) {
            throw new IllegalArgumentException("Line " + number + " of the text is over " + MOST_CHARACTERS
                    + " characters long. Put each message on a line of its own.");
        }
        line.codePoints()
                .filter(symbol -> symbol < ' ' || symbol > '~')
                .findFirst()
                .ifPresent(symbol -> {
                    throw new IllegalArgumentException(String.format(
                            Locale.ROOT,
                            "Line %d of the text has a character that no key types (U+%04X). "
                                    + "Use English letters, digits and punctuation.",
                            number,
                            symbol));
                });
    }
}
