package org.lumikey.screen;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.lumikey.view.View.KeyLight;

/** The panel in characters: each key's name, where it is on the panel, over a bar of the evidence for it. */
final class TerminalKeyboard {
    private static final int MOST_KEY_ROWS = 6;
    private static final int KEY_COLUMNS = 5;

    private TerminalKeyboard() {}

    /** Two lines for each row of keys. */
    static List<String> rows(List<KeyLight> keys, int columns) {
        double rightCm =
                keys.stream().mapToDouble(key -> key.x() + key.width()).max().orElse(1);
        double keyCm = keys.stream().mapToDouble(KeyLight::width).min().orElse(1);
        // A key may spread into the gap beside it, or its name would have no room.
        double columnsPerCm = Math.min((columns - 1) / (rightCm + keyCm / 2), KEY_COLUMNS / keyCm);
        Map<Double, List<KeyLight>> byRow = keys.stream()
                .sorted(Comparator.comparingDouble(KeyLight::x))
                .collect(Collectors.groupingBy(KeyLight::y, TreeMap::new, Collectors.toList()));
        List<String> rows = new ArrayList<>();
        for (List<KeyLight> row : byRow.values().stream().limit(MOST_KEY_ROWS).toList()) {
            StringBuilder names = new StringBuilder();
            StringBuilder bars = new StringBuilder();
            int column = 0;
            for (KeyLight key : row) {
                int left = Math.max(column, (int) Math.round(key.x() * columnsPerCm));
                int width = (int) Math.round((key.width() - keyCm) * columnsPerCm) + KEY_COLUMNS;
                String gap = " ".repeat(left - column);
                names.append(gap).append(name(key, width));
                bars.append(gap).append(bar(key, width));
                column = left + width;
            }
            rows.add(names.toString());
            rows.add(bars.toString());
        }
        return rows;
    }

    private static String name(KeyLight key, int width) {
        String whole = Lines.printable(key.name());
        String name = whole.length() <= width ? whole : KeyNames.abbreviated(whole);
        name = name.substring(0, Math.min(width, name.length()));
        int before = (width - name.length()) / 2;
        Ink ink = key.hz() > 0 ? Ink.BOLD : Ink.QUIET;
        return " ".repeat(before) + ink.on(name) + " ".repeat(width - before - name.length());
    }

    private static String bar(KeyLight key, int width) {
        if (key.hz() <= 0) {
            return " ".repeat(width);
        }
        int filled = (int) Math.round(Math.max(0, Math.min(1, key.support())) * width);
        return Ink.EVIDENCE.on("▀".repeat(filled)) + Ink.QUIET.on("─".repeat(width - filled));
    }
}
