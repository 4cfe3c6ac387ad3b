package org.lumikey.decode.bayes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.lumikey.decode.Trial;
import org.lumikey.timing.Wave;

/** A finished trial, with a copy of its EEG, kept until its target is known. */
final class Episode {
    private final Trial trial;
    private final Tally tally;
    private final Odds odds;
    private final History history;
    private final Excerpt excerpt;
    private final int[] channels;
    private final int channelCount;

    Episode(Trial trial, Tally tally, Odds odds, History history, int channelCount) {
        this.trial = trial;
        this.tally = tally;
        this.odds = odds;
        this.history = history;
        this.channelCount = channelCount;
        Steps steps = tally.steps();
        excerpt = history.read(steps.sampleAt(Math.max(0, steps.newest() - Steps.LONGEST)), steps.end());
        channels = history.channels();
    }

    /** How well each outlook accounts for the trial, given its target. */
    double[] byOutlook(int target) {
        double[] certain = new double[trial.targets().size()];
        certain[target] = 1;
        return odds.byOutlook(certain);
    }

    /**
     * Takes the target's response out of the EEG that the noise is measured on. Without a cue the alpha band is left
     * alone: if the selection was false, removing its cause would make the next one likelier.
     */
    void removeResponse(int target, boolean cued, Background background) {
        if (!Arrays.equals(channels, history.channels())) {
            return;
        }
        long from = start(target, cued);
        for (Tone tone : tally.tones(target)) {
            if (cued || !Bursts.isAlpha(tone.oscillator().hz())) {
                history.subtract(
                        tone.oscillator(), tone.filter(), from, tally.steps().end());
            }
        }
        background.revise(from);
    }

    Example example(int target, boolean cued) {
        Excerpt watched = excerpt.from(start(target, cued));
        List<Phasors> integrals = new ArrayList<>();
        for (Tone tone : tally.tones(target)) {
            integrals.add(tone.oscillator().integrate(watched).among(channels, channelCount));
        }
        Wave wave = trial.targets().get(target);
        return new Example(wave.hz(), wave.phaseDegrees(), watched.seconds(), integrals);
    }

    /** A cued person watches throughout; anyone else from when the EEG suggests. */
    private long start(int target, boolean cued) {
        return cued ? excerpt.first() : tally.steps().sampleAt(odds.start(target));
    }
}
