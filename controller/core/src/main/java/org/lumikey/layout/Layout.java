package org.lumikey.layout;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;

/**
 * A panel of keys, read from a table that ships beside this class.
 *
 * @param name of the table
 * @param keys in reading order
 */
public record Layout(String name, List<Key> keys) {
    private static final Layout QWERTY = load("qwerty");
    private static final Layout GRID = load("grid");
    private static final Layout GLASSES = load("glasses");

    /** The 30-key keyboard. */
    public static Layout qwerty() {
        return QWERTY;
    }

    /** Thirty keys in six columns and five rows. */
    public static Layout grid() {
        return GRID;
    }

    /** The keys LEFT and RIGHT, worn before closed eyes. */
    public static Layout glasses() {
        return GLASSES;
    }

    /** The key with this name, in any letter case. */
    public Key key(String keyName) {
        return keys.stream()
                .filter(key -> key.name().equalsIgnoreCase(keyName))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("The " + name + " panel has no key called '" + keyName
                        + "'. Use a name printed on it, such as " + keys.get(0).name() + "."));
    }

    /** Centimetres from the left of the first column to the right of the last. */
    public double width() {
        return keys.stream().mapToDouble(key -> key.x() + key.width()).max().orElseThrow();
    }

    /** Centimetres from the top of the first row to the bottom of the last. */
    public double height() {
        return keys.stream().mapToDouble(key -> key.y() + key.height()).max().orElseThrow();
    }

    private static Layout load(String name) {
        try (InputStream table = Objects.requireNonNull(Layout.class.getResourceAsStream(name + ".csv"))) {
            List<Key> keys = new String(table.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.startsWith("#"))
                    .map(line -> parseKey(line.split(",", -1)))
                    .toList();
            return new Layout(name, keys);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Key parseKey(String[] fields) {
        return new Key(
                Integer.parseInt(fields[0]),
                fields[1],
                Double.parseDouble(fields[2]),
                Double.parseDouble(fields[3]),
                Double.parseDouble(fields[4]),
                Double.parseDouble(fields[5]));
    }
}
