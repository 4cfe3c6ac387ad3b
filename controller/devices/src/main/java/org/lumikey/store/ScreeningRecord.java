package org.lumikey.store;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Who screened a person for photosensitive seizures, and when. Only {@link Profile#screened} lets the lights flicker.
 *
 * @param by a name or a role
 * @param on the day, such as {@code 2026-03-14}
 */
public record ScreeningRecord(String by, String on) {
    private static final int LONGEST = 120;
    private static final int VERSION = 1;
    private static final String HEADING = "lumikey screening " + VERSION;
    private static final Pattern FILE = Pattern.compile("\\uFEFF?" + HEADING + "\\R(\\S+)\t(.+)\\s*");

    /** Refuses an empty name, or a day that does not exist. The box may have no clock, so any real day will do. */
    public ScreeningRecord {
        by = by.replaceAll("[\\p{Cc}\\p{Z}]+", " ").strip();
        if (by.isEmpty() || by.length() > LONGEST) {
            throw new IllegalArgumentException("Say who did the screening, in at most " + LONGEST + " characters.");
        }
        try {
            on = LocalDate.parse(on).toString();
        } catch (DateTimeParseException e) {
            throw new IllegalArgumentException("Give the day of the screening, such as 2026-03-14.", e);
        }
    }

    static void refuseNewer(Path file) throws IOException {
        Formats.refuseNewer(file, "screening", VERSION);
    }

    static Optional<ScreeningRecord> read(byte[] content) {
        Matcher file = FILE.matcher(new String(content, StandardCharsets.UTF_8));
        try {
            return file.matches() ? Optional.of(new ScreeningRecord(file.group(2), file.group(1))) : Optional.empty();
        } catch (IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    byte[] bytes() {
        return (HEADING + "\n" + on + "\t" + by + "\n").getBytes(StandardCharsets.UTF_8);
    }
}
