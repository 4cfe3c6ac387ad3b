package org.lumikey.choose;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.lumikey.layout.Assignment;
import org.lumikey.layout.Frequencies;
import org.lumikey.layout.Key;
import org.lumikey.layout.Layout;
import org.lumikey.spell.PausedMenu;
import org.lumikey.spell.TreeSpeller;
import org.lumikey.store.Profile;
import org.lumikey.timing.Wave;

/** Each mode's frequencies: those asked for, else the person's best, else the published ones; never an excluded one. */
final class Palette {
    private static final List<Double> TREE = List.of(6.0, 7.0, 8.0, 9.0, 10.0);
    private static final List<Double> HYBRID = List.of(6.00, 6.67, 7.50, 8.57);
    private static final List<Double> HYBRID_DECOYS = List.of(6.33, 7.09, 8.13);
    private static final List<Double> GLASSES = List.of(6.0, 7.0);

    /** From 6.10 to 11.80 Hz in equal ratios. */
    private static final List<Double> GRID = IntStream.range(0, 30)
            .mapToObj(i -> Math.round(610 * Math.pow(11.8 / 6.1, i / 29.0)) / 100.0)
            .toList();

    /** For wake, call, yes and no. Neither they nor their second harmonics lie in the middle of the alpha band. */
    private static final List<Double> PAUSED = List.of(6.9, 7.4, 7.9, 6.4);

    private final List<Double> asked;
    private final Profile profile;

    Palette(List<Double> asked, Profile profile) {
        this.asked = asked;
        this.profile = profile;
    }

    Lighting keyboard() {
        return new Lighting(Assignment.spread(Layout.qwerty().keys(), keyboardHz()));
    }

    /** The frequencies most often selected by mistake go to keys that the webcam can veto. */
    Lighting checkedKeyboard() {
        return new Lighting(Assignment.sparing(Layout.qwerty().keys(), keyboardHz(), GazeCheck::isUnchecked));
    }

    Lighting grid() {
        return new Lighting(Assignment.spread(Layout.grid().keys(), allowed(GRID)));
    }

    Lighting tree() {
        return new Lighting(Assignment.inOrder(TreeSpeller.keys(), allowed(TREE)));
    }

    Lighting glasses() {
        List<Double> own = profile.yesNoHz().isEmpty() ? GLASSES : profile.yesNoHz();
        return new Lighting(Assignment.inOrder(Layout.glasses().keys(), allowed(own)));
    }

    /** Two frequencies alternate along odd rows and two along even rows, so that every block has all four. */
    Lighting hybrid() {
        List<Double> four = allowed(HYBRID);
        Frequencies.requireDistinguishable(four);
        Map<Key, Wave> waves = new LinkedHashMap<>();
        List<Key> keys = Layout.grid().keys();
        for (int i = 0; i < keys.size(); i++) {
            waves.put(keys.get(i), Wave.of(four.get(i / Blocks.COLUMNS % 2 * 2 + i % 2)));
        }
        return new Lighting(
                waves,
                four.equals(HYBRID) ? HYBRID_DECOYS.stream().map(Wave::of).toList() : List.of());
    }

    /** A set that was asked for may have been chosen for safety, so the paused keys stay within it if they can. */
    Lighting paused(Layout layout) {
        List<Double> four = PAUSED;
        if (asked.size() >= PAUSED.size()) {
            List<Double> rising = asked.stream().sorted().toList();
            four = IntStream.of(3, 5, 7, 1)
                    .mapToObj(eighth -> rising.get(eighth * rising.size() / 8))
                    .toList();
        }
        return new Lighting(
                Assignment.inOrder(PausedMenu.keys(layout), Frequencies.avoiding(four, profile.excludedHz())));
    }

    private List<Double> keyboardHz() {
        return allowed(profile.keyboardHz().isEmpty() ? Frequencies.KEYBOARD : profile.keyboardHz());
    }

    private List<Double> allowed(List<Double> usual) {
        return Frequencies.avoiding(asked.size() == usual.size() ? asked : usual, profile.excludedHz());
    }
}
