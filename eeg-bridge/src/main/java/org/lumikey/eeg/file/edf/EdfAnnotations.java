package org.lumikey.eeg.file.edf;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lumikey.eeg.Annotation;
import org.lumikey.eeg.file.scan.Limits;

/**
 * The time-stamped annotation lists of EDF+.
 *
 * <pre>
 * +onset [0x15 duration] 0x14 (text 0x14)... 0x00
 * </pre>
 *
 * A record's first entry has empty text and gives the time at which the record starts.
 */
public final class EdfAnnotations {
    private static final String END_OF_TEXT = "\u0014";
    private static final String SECONDS = "(?:\\d{1,12}(?:[.,]\\d{0,30})?|[.,]\\d{1,30})";
    private static final Pattern TIMES = Pattern.compile("([+-]" + SECONDS + ")(?:\u0015(" + SECONDS + ")?)?");
    private static final int DECIMALS = 9;

    private EdfAnnotations() {}

    /**
     * What one record's annotation signal holds.
     *
     * @param entries in file order, including those with empty text
     * @param damaged whether something unreadable was skipped
     */
    record Parsed(List<Annotation> entries, boolean damaged) {}

    static Parsed parse(byte[] bytes) {
        List<Annotation> entries = new ArrayList<>();
        boolean damaged = false;
        int start = 0;
        for (int end = 0; end <= bytes.length && entries.size() <= Limits.ANNOTATIONS; end++) {
            if (end == bytes.length || bytes[end] == 0) {
                if (end > start) {
                    damaged |= !parseList(new String(bytes, start, end - start, UTF_8), entries);
                }
                start = end + 1;
            }
        }
        return new Parsed(entries, damaged);
    }

    private static boolean parseList(String list, List<Annotation> entries) {
        String[] parts = list.split(END_OF_TEXT, Limits.ANNOTATIONS);
        Matcher times = TIMES.matcher(parts[0]);
        if (parts.length < 2 || !times.matches()) {
            return false;
        }
        double onset = Double.parseDouble(times.group(1).replace(',', '.'));
        double duration =
                times.group(2) == null ? 0 : Double.parseDouble(times.group(2).replace(',', '.'));
        for (int part = 1; part < Math.max(2, parts.length - 1); part++) {
            entries.add(new Annotation(onset, duration, parts[part]));
        }
        return true;
    }

    /** The entry that opens a record. */
    static byte[] recordStart(BigDecimal seconds) {
        return ("+" + seconds.toPlainString() + END_OF_TEXT + END_OF_TEXT + "\0").getBytes(UTF_8);
    }

    /** One annotation. The three bytes that the format reserves become spaces in its text. */
    public static byte[] format(Annotation annotation) {
        String onset = plain(annotation.onsetSeconds());
        String duration = annotation.durationSeconds() > 0 ? "\u0015" + plain(annotation.durationSeconds()) : "";
        String text = annotation.text().replaceAll("[\\x00\\x14\\x15]", " ");
        return ((onset.startsWith("-") ? "" : "+") + onset + duration + END_OF_TEXT + text + END_OF_TEXT + "\0")
                .getBytes(UTF_8);
    }

    private static String plain(double seconds) {
        return BigDecimal.valueOf(seconds)
                .setScale(DECIMALS, RoundingMode.HALF_EVEN)
                .stripTrailingZeros()
                .toPlainString();
    }
}
