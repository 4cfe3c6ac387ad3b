package org.lumikey.choose;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lumikey.decode.Trial.Stakes;
import org.lumikey.spell.Menu;
import org.lumikey.spell.Option;

/**
 * Every option flickers, after a dark moment in which the eyes move, until the decoder picks one. If it picks the last
 * key while the eyes may only be lingering there, that evidence is dropped and the trial starts again.
 */
final class FlickerChooser implements Chooser {
    /** Added to the dark moment when the display has to be read first. */
    private static final double READING_SECONDS = 0.3;

    /**
     * The last key's prior is raised, up to this, so that its response is not taken for a neighbour's. It gets twice
     * the rate at which lingering is seen, since short stays go unseen.
     */
    private static final double MOST_FOR_LAST_KEY = 0.15;

    /** Its prior once the eyes have been seen there in this trial. */
    private static final double STILL_ON_LAST_KEY = 0.5;

    // The odds that a key is being watched, as a multiple of the decoder's usual odds.
    private static final double MOST_WATCHING = 1.2;
    private static final double LEAST_WATCHING = 0.15;
    private static final double FINISHED_TO_HALVE = 0.1;

    private final Trials trials;
    private final Lighting lighting;
    private final double gazeShiftSeconds;
    private final GazeCheck gaze;
    private final @Nullable GazePace pace;
    private final StoppingRule stopping = new StoppingRule();
    private @Nullable MenuTrial trial;

    /** Without a {@code pace}, as in the published methods, a key repeats as readily as any other is selected. */
    FlickerChooser(Trials trials, Lighting lighting, double gazeShiftSeconds, GazeCheck gaze, @Nullable GazePace pace) {
        this.trials = trials;
        this.lighting = lighting;
        this.gazeShiftSeconds = gazeShiftSeconds;
        this.gaze = gaze;
        this.pace = pace;
    }

    @Override
    public void offer(Menu menu, Stakes stakes, double now) {
        // With no dark moment, the window itself includes the time to find the key, as in Hwang et al. (2012).
        double reading = gazeShiftSeconds > 0 && menu.needsReading() ? READING_SECONDS : 0;
        double dark = gazeShiftSeconds + reading;
        if (pace == null || stakes != Stakes.TYPING) {
            trial = new MenuTrial(trials, menu, lighting, now + dark, stakes);
            return;
        }
        MenuTrial paced = new MenuTrial(trials, menu, lighting, now + pace.darkSeconds(dark), stakes);
        double lingers = Math.min(MOST_FOR_LAST_KEY, 2 * pace.lingering(paced.onset()));
        pace.lastKey().ifPresent(key -> paced.raisePrior(key, lingers));
        paced.scaleOddsOfWatching(oddsOfWatching(menu.finished()));
        paced.requireSupport(stopping.leastSupport());
        trial = paced;
    }

    /** A stray key costs most after the last one, when nobody is there to mend it. */
    private static double oddsOfWatching(double finished) {
        return Math.max(LEAST_WATCHING, MOST_WATCHING / (1 + Math.pow(finished / FINISHED_TO_HALVE, 2)));
    }

    @Override
    public Optional<Choice> step(double now) {
        MenuTrial running = Objects.requireNonNull(trial);
        Optional<Choice> choice = running.count(gaze);
        if (pace == null || !(choice.orElse(null) instanceof Choice.Made made)) {
            return choice;
        }
        Option option = made.option();
        // The evidence may come from any part of the trial, so a slow decision does not show that the eyes stayed long.
        double seenAt = (running.onset() + now) / 2;
        if (running.stakes() == Stakes.TYPING && !pace.accepts(option, running.menu(), seenAt)) {
            running.restartAfterDark(now);
            running.raisePrior(option.key(), STILL_ON_LAST_KEY);
            return Optional.empty();
        }
        pace.selected(option.key(), option.undoes(), now);
        stopping.selected(option.undoes());
        return choice;
    }
}
