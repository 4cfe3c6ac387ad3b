package org.lumikey.choose;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.lumikey.decode.Evidence;
import org.lumikey.decode.Lesson;
import org.lumikey.decode.Trial.Stakes;
import org.lumikey.layout.Key;
import org.lumikey.spell.Menu;
import org.lumikey.spell.Option;

/** One trial in which the options of a menu flicker, from its onset until the decoder has a verdict. */
final class MenuTrial {
    /** The dark moment before a trial starts again. */
    private static final double RESTART_SECONDS = 0.1;

    private final Trials trials;
    private final Menu menu;
    private final List<Key> keys;
    private final double[] prior;
    private final Lighting lighting;
    private final Stakes stakes;
    private double watching = 1;
    private double onset;
    private double leastSupport;

    MenuTrial(Trials trials, Menu menu, Lighting lighting, double onset, Stakes stakes) {
        this.trials = trials;
        this.menu = menu;
        this.keys = menu.keys();
        this.prior = menu.prior();
        this.lighting = lighting;
        this.stakes = stakes;
        begin(onset);
    }

    /** Drops any evidence, and flickers again after a short dark moment. */
    void restartAfterDark(double now) {
        begin(now + RESTART_SECONDS);
    }

    private void begin(double newOnset) {
        onset = newOnset;
        trials.begin(lighting.of(keys), lighting.decoys(), onset, stakes);
    }

    double onset() {
        return onset;
    }

    Stakes stakes() {
        return stakes;
    }

    Menu menu() {
        return menu;
    }

    /** Goes on past the decoder's own verdict until a key has this probability. */
    void requireSupport(double least) {
        leastSupport = least;
    }

    /** Tells the decoder that the odds of any key being watched are so many times the usual. */
    void scaleOddsOfWatching(double factor) {
        watching = factor;
    }

    /** Tells the decoder to expect a key, if it is on offer, with at least this probability. */
    void raisePrior(Key key, double least) {
        int index = keys.indexOf(key);
        if (index >= 0 && prior[index] < least) {
            double others = (1 - least) / (1 - prior[index]);
            Arrays.setAll(prior, i -> i == index ? least : others * prior[i]);
        }
    }

    Optional<Choice> count(GazeCheck gaze) {
        double[] weights = gaze.weigh(prior, keys);
        Evidence evidence =
                trials.weigh(Arrays.stream(weights).map(each -> watching * each).toArray());
        boolean unsure =
                evidence.outcome() == Evidence.Outcome.SELECT && evidence.support()[evidence.best()] < leastSupport;
        if (evidence.outcome() == Evidence.Outcome.WAIT || unsure) {
            return Optional.empty();
        }
        Lesson lesson = trials.end();
        int best = evidence.best();
        Option option = menu.options().get(best);
        if (evidence.outcome() == Evidence.Outcome.REJECT || gaze.vetoes(option.key())) {
            return Optional.of(new Choice.Rejected());
        }
        return Optional.of(new Choice.Made(option, evidence.support()[best], () -> lesson.teach(best, false)));
    }
}
