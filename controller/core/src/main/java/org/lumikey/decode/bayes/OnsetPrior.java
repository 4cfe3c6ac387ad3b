package org.lumikey.decode.bayes;

import java.util.ArrayList;
import java.util.List;
import org.lumikey.decode.Trial;

/**
 * When the person may have started to watch a target, and the odds of that against resting before any EEG. Someone who
 * has been typing is probably on the way to the next key. The longer they have been quiet, the more it takes to
 * believe that they have begun again.
 */
final class OnsetPrior {
    /** The odds that someone who is typing steadily watches a key from about the trial's start. */
    private static final double PROMPT_ODDS = 6;

    /** The mean time that such a person takes to get there, until their own is known, and the least that it can be. */
    private static final double ARRIVAL_SECONDS = 0.35;
    /** A later arrival than this was a pause for thought, and says no more about the eyes. */
    private static final double SLOWEST_SECONDS = 2;
    /** How far one selection moves the person's mean time. */
    private static final double ARRIVAL_LEARNING_RATE = 0.1;

    /** The odds that they start later, after some thought. */
    private static final double ODDS_PER_SECOND = 0.3;

    /** After this much quiet both odds are halved, and then they fall with its square. */
    private static final double PATIENCE_SECONDS = 8;

    private static final double LONGEST_QUIET_SECONDS = 100;

    /** The share of a quiet spell that outlasts a selection, so that one false selection does not bring on another. */
    private static final double QUIET_CARRIED_OVER = 0.25;

    /** While the box is paused, the odds are set for a false wake to be rare over many nights. */
    private static final double WAKING_ODDS_PER_SECOND = 5e-3;

    private static final double CONFIRMING_PROMPT_ODDS = 0.04;
    private static final double CONFIRMING_ODDS_PER_SECOND = 1e-3;
    /** Before a confirmation the display has to be read, which adds this to the mean time to get there. */
    private static final double READING_SECONDS = 0.5;

    private static final int SHORTEST_STEPS = 5;

    private double quietSince = -PATIENCE_SECONDS;
    private double arrivalSeconds = ARRIVAL_SECONDS;

    /**
     * A stretch that ends now.
     *
     * @param from the mark at which it starts
     * @param logOdds that the person has been watching since about then
     */
    record Window(long from, double logOdds) {}

    /** Notes a selection of a target that was watched from so long after its trial's start. */
    void selected(double now, Trial.Stakes stakes, double arrival) {
        if (stakes == Trial.Stakes.TYPING) {
            double moved = ARRIVAL_LEARNING_RATE * (Math.min(arrival, SLOWEST_SECONDS) - arrivalSeconds);
            arrivalSeconds = Math.max(ARRIVAL_SECONDS, arrivalSeconds + moved);
        }
        quietSince = now - (stakes == Trial.Stakes.TYPING ? QUIET_CARRIED_OVER * quietAt(now) : 0);
    }

    void cued(double now) {
        quietSince = now;
    }

    /** About ten windows, whose starts lie further apart the older they are. */
    List<Window> windows(Trial trial, TrialGrid grid, double now) {
        double promptOdds =
                switch (trial.stakes()) {
                    case TYPING -> PROMPT_ODDS * readiness(trial.startSeconds());
                    case WAKING -> 0;
                    case CONFIRMING -> CONFIRMING_PROMPT_ODDS;
                };
        double oddsPerSecond =
                switch (trial.stakes()) {
                    case TYPING -> ODDS_PER_SECOND * readiness(now);
                    case WAKING -> WAKING_ODDS_PER_SECOND;
                    case CONFIRMING -> CONFIRMING_ODDS_PER_SECOND;
                };
        double meanArrival = arrivalSeconds + (trial.stakes() == Trial.Stakes.CONFIRMING ? READING_SECONDS : 0);
        List<Window> windows = new ArrayList<>();
        long next = grid.newest() - SHORTEST_STEPS + 1;
        for (long from = next - 1; from >= Math.max(0, grid.newest() - TrialGrid.LONGEST); from--) {
            long spacing = Math.max(2, Long.highestOneBit((grid.newest() - from) / 2));
            if (from % spacing == 0) {
                double early = grid.timeOf(from);
                double late = grid.timeOf(next);
                double arriving = Math.exp(-early / meanArrival) - Math.exp(-late / meanArrival);
                windows.add(new Window(from, Math.log(promptOdds * arriving + oddsPerSecond * (late - early))));
                next = from;
            }
        }
        return windows;
    }

    private double quietAt(double seconds) {
        return Math.min(LONGEST_QUIET_SECONDS, Math.max(0, seconds - quietSince));
    }

    private double readiness(double seconds) {
        double quiet = quietAt(seconds) / PATIENCE_SECONDS;
        return 1 / (1 + quiet * quiet);
    }
}
