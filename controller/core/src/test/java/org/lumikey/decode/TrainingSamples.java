package org.lumikey.decode;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import org.lumikey.testing.Needs;

/** Reads what a release stored as a decoder's training: on each line a name, a colon, and numbers. */
public final class TrainingSamples {
    private static final String FOLDER = "controller/core/src/test/resources/org/lumikey/decode";

    private TrainingSamples() {}

    public static Map<String, double[]> read(String file) throws IOException {
        Map<String, double[]> values = new TreeMap<>();
        for (String line : Files.readAllLines(Needs.root().resolve(FOLDER).resolve(file))) {
            String[] parts = line.split(": ", 2);
            values.put(
                    parts[0],
                    Arrays.stream(parts[1].split(" "))
                            .mapToDouble(Double::parseDouble)
                            .toArray());
        }
        return values;
    }
}
