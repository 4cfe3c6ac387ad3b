package org.lumikey.choose;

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
    private final Trials trials;
    private final Menu menu;
    private final List<Key> keys;
    private final double[] prior;

    MenuTrial(Trials trials, Menu menu, Lighting lighting, double onset, Stakes stakes) {
        this.trials = trials;
        this.menu = menu;
        this.keys = menu.keys();
        this.prior = menu.prior();
        trials.begin(lighting.of(keys), lighting.decoys(), onset, stakes);
    }

    Optional<Choice> count(GazeCheck gaze) {
        Evidence evidence = trials.weigh(gaze.weigh(prior, keys));
        if (evidence.outcome() == Evidence.Outcome.WAIT) {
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
