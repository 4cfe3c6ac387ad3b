package org.lumikey.spell;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.lumikey.text.Texts;

/**
 * Reads a person's list of phrases, in which a line such as {@code [Family]} starts a group. A phrase that looks like
 * such a heading is written with a backslash before it.
 */
public final class PhraseBook {
    /** The most phrases that a person may have. Headings do not count. */
    public static final int MOST = 60;

    /** The characters in a phrase. */
    public static final int LONGEST = 200;

    private static final Pattern HEADING = Pattern.compile("\\[[^\\[\\]]*[^\\[\\]\\s][^\\[\\]]*]");

    private PhraseBook() {}

    public static boolean isHeading(String line) {
        return line.length() <= LONGEST && HEADING.matcher(line).matches();
    }

    /** The line that stands for this phrase. */
    public static String line(String phrase) {
        return isHeading(phrase) ? "\\" + phrase : phrase;
    }

    /** The phrases of each group, by its name. Those before any heading have the empty name. */
    public static Map<String, List<String>> groups(List<String> lines) {
        Map<String, List<String>> groups = new LinkedHashMap<>();
        String name = "";
        for (String line : lines) {
            if (isHeading(line)) {
                name = line.substring(1, line.length() - 1).strip();
            } else {
                String phrase = line.startsWith("\\") && isHeading(line.substring(1)) ? line.substring(1) : line;
                groups.computeIfAbsent(name, group -> new ArrayList<>()).add(phrase);
            }
        }
        return groups;
    }

    /** The number of phrases. */
    public static int count(List<String> lines) {
        return (int) lines.stream().filter(line -> !isHeading(line)).count();
    }

    /** Whether neither the phrases nor the headings number more than {@link #MOST}. */
    public static boolean hasRoomFor(List<String> lines) {
        return count(lines) <= MOST && lines.size() - count(lines) <= MOST;
    }

    /** The list with one more phrase in the group of those that the person saved. It may then be past the limits. */
    public static List<String> withSaved(List<String> lines, String phrase, Texts texts) {
        String saved = "[" + texts.get("saved-group") + "]";
        if (lines.stream().anyMatch(line(phrase)::equalsIgnoreCase)) {
            return lines;
        }
        List<String> longer = new ArrayList<>(lines);
        if (!longer.contains(saved)) {
            longer.add(saved);
        }
        int at = longer.indexOf(saved) + 1;
        while (at < longer.size() && !isHeading(longer.get(at))) {
            at++;
        }
        longer.add(at, line(phrase));
        return List.copyOf(longer);
    }
}
