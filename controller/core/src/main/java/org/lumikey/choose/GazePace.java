package org.lumikey.choose;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lumikey.layout.Key;
import org.lumikey.spell.Action.Command;
import org.lumikey.spell.Menu;
import org.lumikey.spell.Option;
import org.lumikey.store.Pace;

/**
 * Tells eyes that have not yet left the last key from a wish to select it again. The EEG is the same for both, so only
 * time can tell. It learns how late this person's eyes are still seen on the last key when they want another, and takes
 * a repeat once a wish is much the likelier reason. A repeat that the language expects therefore comes sooner. While
 * the eyes are often still on the last key when the flicker starts, it also lengthens the dark moment.
 */
final class GazePace {
    /** The odds of a wish against lingering at which a repeat is taken. */
    private static final double ODDS_TO_REPEAT = 8;

    /** Speaking by mistake costs more than a wrong letter, so its prior is multiplied by this before it repeats. */
    private static final double SPEAKING_CAUTION = 0.5;

    /** Being seen on a key this late always repeats it, so that any string stays typeable. */
    private static final double LONGEST_HOLD_SECONDS = 5.5;

    /** Before anything is known, the eyes are taken to be slow. That counts as so many selections. */
    private static final double ASSUMED_LINGER_SECONDS = 2.2;

    private static final double ASSUMED_SELECTIONS = 2;

    /** Each lingering time that was seen stands for a log-logistic distribution of this shape about it. */
    private static final double SHAPE = 6;

    private static final int SELECTIONS_KEPT = 100;

    // The dark moment settles where one trial in seven starts too soon.
    private static final double LENGTHEN_SECONDS = 0.18;
    private static final double SHORTEN_SECONDS = 0.03;
    private static final double MOST_EXTRA_DARK_SECONDS = 2;

    /** Eyes that stay this long after the dark moment are thinking, and no dark moment would be long enough. */
    private static final double THINKING_SECONDS = 0.9;

    /** For each recent selection, the seconds after which the key before was last seen, or 0 if it never was. */
    private final Deque<Double> lingered = new ArrayDeque<>();

    private @Nullable Key lastKey;
    private double selectedAt;
    private double lastSeenAfter;

    /** The seconds after which the last selection was seen if it was a repeat, and otherwise 0. */
    private double repeatedAfter;

    private double extraDarkSeconds;
    private double lastDarkSeconds;

    /** Starts from what {@link #learned} gave. */
    GazePace(Pace stored) {
        stored.lingerSeconds().forEach(this::remember);
        extraDarkSeconds = Math.min(MOST_EXTRA_DARK_SECONDS, stored.extraDarkSeconds());
    }

    /** To the hundredth of a second. */
    Pace learned() {
        return new Pace(lingered.stream().map(GazePace::rounded).toList(), rounded(extraDarkSeconds));
    }

    /** The dark moment before the next trial, given the one that suits quick eyes. */
    double darkSeconds(double shortest) {
        lastDarkSeconds = shortest + extraDarkSeconds;
        return lastDarkSeconds;
    }

    Optional<Key> lastKey() {
        return Optional.ofNullable(lastKey);
    }

    private boolean isLastKey(Key key) {
        return key.equals(lastKey);
    }

    /** The probability that eyes bound for another key are still seen on the last one, now or later. */
    double lingering(double now) {
        double elapsed = now - selectedAt;
        double sum = ASSUMED_SELECTIONS * survival(elapsed, ASSUMED_LINGER_SECONDS);
        for (double seconds : lingered) {
            sum += seconds == 0 ? 0 : survival(elapsed, seconds);
        }
        return sum / (ASSUMED_SELECTIONS + lingered.size());
    }

    /** The eyes are seen on this option of the menu. Says whether they mean it. */
    boolean accepts(Option option, Menu menu, double now) {
        double prior = menu.prior()[menu.options().indexOf(option)];
        return accepts(option.key(), option.action() == Command.SPEAK ? SPEAKING_CAUTION * prior : prior, now);
    }

    /** The eyes are seen on this key. Says whether they mean it, given the probability of that beforehand. */
    boolean accepts(Key key, double prior, double now) {
        if (!isLastKey(key) || now < selectedAt) {
            return true;
        }
        lastSeenAfter = now - selectedAt;
        return lastSeenAfter >= LONGEST_HOLD_SECONDS || prior >= ODDS_TO_REPEAT * (1 - prior) * lingering(now);
    }

    /** A key was selected. If it {@code undoes} a repeat, the eyes had only lingered. */
    void selected(Key key, boolean undoes, double now) {
        if (lastKey != null && !isLastKey(key)) {
            remember(undoes && repeatedAfter > 0 ? repeatedAfter + lastSeenAfter : lastSeenAfter);
            boolean tooSoon = lastSeenAfter > 0 && lastSeenAfter < lastDarkSeconds + THINKING_SECONDS;
            extraDarkSeconds += tooSoon ? LENGTHEN_SECONDS : -SHORTEN_SECONDS;
            extraDarkSeconds = Math.max(0, Math.min(MOST_EXTRA_DARK_SECONDS, extraDarkSeconds));
        }
        repeatedAfter = isLastKey(key) ? lastSeenAfter : 0;
        lastKey = key;
        selectedAt = now;
        lastSeenAfter = 0;
    }

    private void remember(double seconds) {
        lingered.addLast(Math.min(seconds, LONGEST_HOLD_SECONDS));
        if (lingered.size() > SELECTIONS_KEPT) {
            lingered.removeFirst();
        }
    }

    private static double rounded(double seconds) {
        return Math.round(100 * seconds) / 100.0;
    }

    private static double survival(double elapsed, double median) {
        return 1 / (1 + Math.pow(elapsed / median, SHAPE));
    }
}
