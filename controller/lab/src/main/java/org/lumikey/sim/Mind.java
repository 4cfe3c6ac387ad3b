package org.lumikey.sim;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lumikey.layout.Key;
import org.lumikey.layout.Layout;
import org.lumikey.view.Page;
import org.lumikey.view.State;
import org.lumikey.view.View;

/** Reads the display, decides which key to watch, and takes a person's time to get there. */
final class Mind {
    private static final double MOVING_SECONDS = 0.7;

    /** More, to read a completion or a legend, or to notice an error. */
    private static final double READING_SECONDS = 0.3;

    private final SplittableRandom random;
    private final double jitterSeconds;
    private Typist typist = new Typist(List.of());
    private @Nullable Function<Page, Optional<String>> errand;
    private @Nullable Page seen;
    private State state = State.SELF_CHECK;
    private boolean mending;
    private Attention attention = Attention.resting(Layout.qwerty());
    private Attention next = attention;
    private double arrivesAt;

    Mind(SplittableRandom random, double jitterSeconds) {
        this.random = random;
        this.jitterSeconds = jitterSeconds;
    }

    Typist typist() {
        return typist;
    }

    boolean isCalibrating() {
        return state == State.CALIBRATING;
    }

    void want(List<String> messages) {
        typist = new Typist(messages);
        errand = null;
        seen = null;
    }

    /** Watches whichever key this picks from the display, until the box changes state. */
    void send(Function<Page, Optional<String>> keyToWatch) {
        errand = keyToWatch;
        seen = null;
    }

    /** The name of the key that it means to select, whether or not its eyes are there yet. */
    Optional<String> intended() {
        return Optional.ofNullable(next.key()).map(Key::name);
    }

    Attention attention(double seconds) {
        if (seconds >= arrivesAt) {
            attention = next;
        }
        return attention;
    }

    void see(View view, double seconds) {
        Page page = view.page();
        if (page.equals(seen) && view.state() == state) {
            return;
        }
        seen = page;
        if (state != view.state()) {
            state = view.state();
            errand = null;
        }
        Layout layout = layoutOf(view);
        Optional<Want> want = typist.read(page);
        Key key = keyFor(want, page, layout).map(layout::key).orElse(null);
        boolean error = want.filter(Want.DELETE::equals).isPresent();
        boolean reads = !page.completion().isEmpty() || page.legend().size() > 1 || (error && !mending);
        mending = error;
        boolean underWay = seconds < arrivesAt && Optional.ofNullable(key).equals(Optional.ofNullable(next.key()));
        if (!underWay) {
            next = new Attention(layout, key, jitterSeconds * random.nextGaussian());
            arrivesAt = seconds + MOVING_SECONDS + (reads ? READING_SECONDS : 0);
        }
        if (!layout.equals(attention.layout())) {
            attention = Attention.resting(layout);
        }
    }

    private Optional<String> keyFor(Optional<Want> want, Page page, Layout layout) {
        if (errand != null) {
            return errand.apply(page);
        }
        return switch (state) {
            case TYPING -> want.flatMap(step -> KeyFinder.toType(step, page, layout));
            case CALIBRATING -> KeyFinder.labelled("watch", page);
            case PAUSED -> want.flatMap(step -> KeyFinder.toRouse("wake", page));
            default -> Optional.empty();
        };
    }

    private static Layout layoutOf(View view) {
        return Stream.of(Layout.qwerty(), Layout.grid(), Layout.glasses())
                .filter(layout ->
                        layout.keys().get(0).name().equals(view.keys().get(0).name()))
                .findFirst()
                .orElseThrow();
    }
}
