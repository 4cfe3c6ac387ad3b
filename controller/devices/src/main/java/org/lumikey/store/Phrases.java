package org.lumikey.store;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.lumikey.eeg.file.TextFiles;

/** A person's own phrases: their limits, and the plain text file that a caregiver may edit. */
public final class Phrases {
    /** One for each key that the PUNCTUATION page can spare. */
    public static final int MOST = 8;

    /** In characters. */
    public static final int LONGEST = 200;

    static final int VERSION = 1;
    static final List<String> STARTERS = List.of("I am in pain.", "Please move me.", "I am thirsty.", "Thank you.");

    private static final int LARGEST_FILE = 64 * 1024;
    private static final Pattern HEADING = Pattern.compile("\\A\\s*# Lumikey phrases, format (\\d{1,9})\\b.*");

    private Phrases() {}

    /**
     * Trims the phrases and drops the empty ones.
     *
     * @throws IllegalArgumentException if they are past the limits; the message quotes none of them
     */
    public static List<String> checked(List<String> phrases) {
        List<String> kept = tidy(phrases);
        if (kept.size() > MOST) {
            throw new IllegalArgumentException(
                    "There are " + kept.size() + " phrases, and room for " + MOST + ". Take some out.");
        }
        for (int i = 0; i < kept.size(); i++) {
            if (!fits(kept.get(i))) {
                throw new IllegalArgumentException(
                        "Phrase " + (i + 1) + " has more than " + LONGEST + " characters. Shorten it.");
            }
        }
        return kept;
    }

    /** Reads a file with one phrase on each line, however an editor saved it, and checks the limits. */
    public static List<String> read(Path file) throws IOException {
        return checked(lines(file));
    }

    /** Those of a file's phrases that are within the limits. */
    static List<String> salvage(Path file) throws IOException {
        return tidy(lines(file)).stream().filter(Phrases::fits).limit(MOST).toList();
    }

    static byte[] write(List<String> phrases) {
        String heading = "# Lumikey phrases, format " + VERSION + ". One on each line: at most " + MOST + ", of up to "
                + LONGEST + " characters.\n";
        return checked(phrases).stream()
                .map(phrase -> phrase + "\n")
                .collect(Collectors.joining("", heading, ""))
                .getBytes(StandardCharsets.UTF_8);
    }

    private static List<String> lines(Path file) throws IOException {
        String text = TextFiles.read(file, LARGEST_FILE).replaceAll("\\h", " ");
        Matcher heading = HEADING.matcher(text);
        if (heading.lookingAt()) {
            Formats.refuseNewer(file, Long.parseLong(heading.group(1)), VERSION);
            return text.substring(heading.end()).lines().toList();
        }
        return text.lines().toList();
    }

    private static List<String> tidy(List<String> phrases) {
        return phrases.stream()
                .map(phrase -> phrase.replaceAll("[\\p{Cc}\\h\\v]", " ").strip())
                .filter(phrase -> !phrase.isEmpty())
                .toList();
    }

    private static boolean fits(String phrase) {
        return phrase.codePointCount(0, phrase.length()) <= LONGEST;
    }
}
