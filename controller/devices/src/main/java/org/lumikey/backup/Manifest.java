package org.lumikey.backup;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lumikey.settings.SettingsFile;

/**
 * A backup's list of contents: a heading, then a SHA-256, two spaces and a path on each line.
 *
 * @param digests by path within the home
 */
record Manifest(Map<String, String> digests) {
    static final String NAME = "lumikey-backup.txt";
    static final int MOST_FILES = 2000;
    static final int LARGEST_FILE = 32 << 20;
    static final String LIMITS = "A backup holds at most 2000 files, of 32 MB each and 128 MB in all.";

    private static final int VERSION = 1;
    private static final Pattern HEADING = Pattern.compile("lumikey backup (\\d{1,9})");
    private static final Pattern LINE = Pattern.compile("([0-9a-f]{64})  (.+)");

    /** Throws {@link IllegalArgumentException} with what is wrong with the backup, to follow its name. */
    static Manifest parse(String text) {
        List<String> lines = text.lines().toList();
        Matcher heading = HEADING.matcher(lines.isEmpty() ? "" : lines.get(0));
        if (!heading.matches()) {
            throw new IllegalArgumentException(Restore.DAMAGED);
        }
        if (Integer.parseInt(heading.group(1)) > VERSION) {
            throw new IllegalArgumentException("was made by a newer Lumikey. Install the newer release.");
        }
        Map<String, String> digests = new TreeMap<>();
        for (String line : lines.subList(1, lines.size())) {
            Matcher entry = LINE.matcher(line);
            if (!entry.matches()) {
                throw new IllegalArgumentException(Restore.DAMAGED);
            }
            digests.put(entry.group(2), entry.group(1));
        }
        return new Manifest(digests);
    }

    /** Whether the path could lead out of the folder that it is resolved against, on any system. */
    static boolean escapes(String path) {
        return path.chars().anyMatch(symbol -> symbol == '\\' || Character.isISOControl(symbol))
                || Stream.of(path.split("/", -1)).anyMatch(List.of("", ".", "..")::contains);
    }

    /** Whether a backup may hold this: the settings, or a person's file other than a lock or a half-written one. */
    static boolean belongs(String path) {
        return path.equals(SettingsFile.NAME)
                || path.equals(SettingsFile.PAGE_FILE)
                || (!escapes(path) && path.matches("people/[^/]+/.+") && !path.matches("people/[^/]+/lock|.*\\.new"));
    }

    static String digest(byte[] content) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(content));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java has SHA-256", e);
        }
    }

    String text() {
        return digests.entrySet().stream()
                .map(entry -> entry.getValue() + "  " + entry.getKey() + "\n")
                .collect(Collectors.joining("", "lumikey backup " + VERSION + "\n", ""));
    }
}
