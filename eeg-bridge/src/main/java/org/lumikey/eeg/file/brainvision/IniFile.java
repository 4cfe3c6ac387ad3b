package org.lumikey.eeg.file.brainvision;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.lumikey.eeg.file.scan.Findings;
import org.lumikey.eeg.file.scan.TextDecoding;

/** A BrainVision header or marker file: sections of keys and values. Sections and keys are kept in lower case. */
record IniFile(Map<String, Map<String, String>> sections) {
    private static final int MOST_BYTES = 16 << 20;

    static IniFile read(Path path, Findings findings) throws IOException {
        if (Files.size(path) > MOST_BYTES) {
            throw findings.refusal(
                    "has a header or marker file of over 16 MB, which is the limit. Split the recording.");
        }
        Map<String, Map<String, String>> sections = new HashMap<>();
        Map<String, String> section = new HashMap<>();
        try (BufferedReader in = TextDecoding.open(Files.newInputStream(path), findings::warn)) {
            for (String line = in.readLine(); line != null; line = in.readLine()) {
                String text = line.strip();
                int equals = text.indexOf('=');
                if (text.startsWith("[")) {
                    section = sections.computeIfAbsent(
                            lower(text.replaceAll("[\\[\\]]", "")), name -> new LinkedHashMap<>());
                } else if (equals > 0 && !text.startsWith(";")) {
                    section.putIfAbsent(
                            lower(text.substring(0, equals)),
                            text.substring(equals + 1).strip());
                }
            }
        }
        return new IniFile(sections);
    }

    /** The fields of a channel's or marker's entry, with empty ones added up to this count. */
    static List<String> fields(String entry, int count) {
        return Stream.concat(Arrays.stream(entry.split(",", count + 1)), Stream.generate(() -> ""))
                .limit(count)
                .map(field -> Findings.printable(field.replace("\\1", ",")))
                .toList();
    }

    Map<String, String> section(String name) {
        return sections.getOrDefault(lower(name), Map.of());
    }

    /** Empty if it is absent. */
    String get(String section, String key) {
        return section(section).getOrDefault(lower(key), "");
    }

    private static String lower(String name) {
        return name.strip().toLowerCase(Locale.ROOT);
    }
}
