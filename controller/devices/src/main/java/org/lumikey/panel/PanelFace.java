package org.lumikey.panel;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.lumikey.layout.Key;
import org.lumikey.layout.Layout;
import org.lumikey.spell.Mode;
import org.lumikey.spell.PausedMenu;
import org.lumikey.view.Page;
import org.lumikey.view.State;
import org.lumikey.view.View;

/**
 * What the page shows besides light. It holds nothing that changes during a trial.
 *
 * @param message the text so far
 * @param completion what ENTER would add
 * @param status one plain sentence
 * @param alarm why the bell is ringing, or empty
 * @param stopReason why a caregiver's stop is in force, or empty
 * @param asleep whether the words are to be dim
 * @param width of the layout, in the keys' units
 * @param height likewise
 * @param keys those to draw
 */
record PanelFace(
        String message,
        String completion,
        String status,
        String alarm,
        String stopReason,
        boolean asleep,
        double width,
        double height,
        List<KeyFace> keys) {
    static final PanelFace BLANK = new PanelFace("", "", "", "", "", false, 1, 1, List.of());

    /** A key on a screen is this much wider and taller than its LED, since a laptop is smaller than the panel. */
    private static final double GROWTH = 0.3;

    /** How wide a label may be on the lettered layouts: nearly the distance from one key to the next. */
    private static final double LABEL_WIDTH = 3.9;

    /** The centres of a tree's keys on the keyboard's layout: the four corners, and then the middle. */
    private static final double[][] LARGE_CENTRES = {{6, 2.5}, {36, 2.5}, {6, 11.5}, {36, 11.5}, {21, 7}};

    private static final double LARGE_WIDTH = 9;
    private static final double LARGE_HEIGHT = 5;

    /**
     * One key.
     *
     * @param channel whose light it shows
     * @param id the key's name in the layout
     * @param name as the box says it, or empty where that would only mislead
     * @param meaning what it does just now, or empty if that is its name
     * @param suggestion whether the meaning is a suggested word or phrase
     * @param cued whether the person is being asked to look at it
     * @param offered whether it can be selected
     * @param x of its centre
     * @param y likewise
     * @param width of what flashes
     * @param height likewise
     * @param labelWidth the room for its text
     */
    record KeyFace(
            int channel,
            String id,
            String name,
            String meaning,
            boolean suggestion,
            boolean cued,
            boolean offered,
            double x,
            double y,
            double width,
            double height,
            double labelWidth) {}

    static PanelFace of(View view, Mode mode) {
        Layout layout = mode.panel().layout();
        List<KeyFace> keys =
                mode.eyesClosed() ? List.of() : mode.scheme() == Mode.Scheme.TREE ? large(view, mode) : all(view, mode);
        Page page = view.page();
        return new PanelFace(
                page.message(),
                page.completion(),
                page.status(),
                view.alarm(),
                view.stopReason(),
                view.state() == State.SLEEPING && view.alarm().isEmpty(),
                layout.width(),
                layout.height(),
                keys);
    }

    private static List<KeyFace> all(View view, Mode mode) {
        Page page = view.page();
        // A page of marks, a question and a pause name every key that they offer. The letters name one at most.
        boolean onlyNamed = view.state() == State.TYPING ? page.legend().size() > 1 : view.state() != State.CALIBRATING;
        return mode.keys().stream()
                .map(key -> {
                    Optional<String> suggested = suggestion(page, key);
                    String meaning = suggested.or(() -> legend(page, key)).orElse("");
                    boolean cued = isCued(view, key);
                    return new KeyFace(
                            key.channel(),
                            key.name(),
                            key.name(),
                            cued ? "" : meaning,
                            suggested.isPresent(),
                            cued,
                            !onlyNamed || !meaning.isEmpty(),
                            key.centreX(),
                            key.centreY(),
                            key.width() + GROWTH,
                            key.height() + GROWTH,
                            Math.max(LABEL_WIDTH, key.width()));
                })
                .toList();
    }

    /** A paused tree offers the keyboard's W, C, Y and N, which then take the four corners. */
    private static List<KeyFace> large(View view, Mode mode) {
        Page page = view.page();
        List<Key> waking = PausedMenu.keys(mode.panel().layout());
        boolean paused = waking.stream().anyMatch(key -> legend(page, key).isPresent());
        List<KeyFace> faces = new ArrayList<>();
        for (Key key : paused ? waking : mode.keys()) {
            String meaning = suggestion(page, key).or(() -> legend(page, key)).orElse("");
            boolean named = view.state() == State.CALIBRATING || (paused && !meaning.isEmpty());
            double[] centre = LARGE_CENTRES[faces.size()];
            faces.add(new KeyFace(
                    key.channel(),
                    key.name(),
                    named ? key.name() : "",
                    meaning,
                    false,
                    isCued(view, key),
                    named || !meaning.isEmpty(),
                    centre[0],
                    centre[1],
                    LARGE_WIDTH,
                    LARGE_HEIGHT,
                    LARGE_WIDTH));
        }
        return faces;
    }

    private static boolean isCued(View view, Key key) {
        return (view.state() == State.CALIBRATING || view.state() == State.KEY_WALK)
                && legend(view.page(), key).isPresent();
    }

    private static Optional<String> legend(Page page, Key key) {
        return page.legend().stream()
                .filter(entry -> entry.key().equals(key.name()))
                .map(Page.Entry::meaning)
                .findFirst();
    }

    private static Optional<String> suggestion(Page page, Key key) {
        return page.suggestions().stream()
                .filter(each -> each.key().equals(key.name()))
                .map(each -> newWords(page.message(), each.text()))
                .findFirst();
    }

    /** The suggested message from the word in which it first differs from the present one. */
    static String newWords(String message, String suggested) {
        String text = suggested.stripTrailing();
        int same = 0;
        while (same < Math.min(message.length(), text.length()) && message.charAt(same) == text.charAt(same)) {
            same++;
        }
        boolean wordFollows = same < text.length() && text.charAt(same) == ' ';
        return text.substring(wordFollows ? same + 1 : text.lastIndexOf(' ', same - 1) + 1);
    }
}
