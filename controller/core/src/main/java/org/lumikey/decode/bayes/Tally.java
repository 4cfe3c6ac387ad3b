package org.lumikey.decode.bayes;

import java.util.ArrayList;
import java.util.List;
import org.lumikey.decode.Trial;
import org.lumikey.timing.Wave;

/** The running sums of every harmonic of every target of one trial, under one estimate of the noise. */
final class Tally {
    /** A window with less clean EEG than this is not weighed. */
    private static final double LEAST_SECONDS = 0.05;

    private final Steps steps;
    private final History history;
    private final Noise noise;
    private final List<List<Tone>> targets = new ArrayList<>();

    Tally(Trial trial, Response response, Steps steps, History history) {
        this.steps = steps;
        this.history = history;
        noise = response.noise();
        for (Wave wave : trial.targets()) {
            List<Tone> tones = new ArrayList<>();
            for (Oscillator oscillator : Harmonics.of(wave, trial.onsetSeconds(), history)) {
                tones.add(new Tone(oscillator, response.expect(wave, tones.size() + 1)));
            }
            targets.add(tones);
        }
    }

    @SuppressWarnings("ReferenceEquality") // Each estimate is a new object.
    boolean restsOn(Noise estimate) {
        return noise == estimate;
    }

    List<Tone> tones(int target) {
        return targets.get(target);
    }

    Steps steps() {
        return steps;
    }

    /** Takes the samples that are new, up to that number. */
    void catchUp(long end) {
        while (steps.end() < end) {
            boolean opens = steps.openIfFull();
            Excerpt excerpt = history.read(steps.end(), Math.min(end, steps.sampleAt(steps.newest())));
            steps.add(excerpt);
            for (List<Tone> tones : targets) {
                for (Tone tone : tones) {
                    tone.add(excerpt, steps, opens);
                }
            }
        }
    }

    Odds weigh(List<Attention.Window> windows, double[] logCredence) {
        List<Attention.Window> usable = windows.stream()
                .filter(window -> steps.secondsSince(window.from()) > LEAST_SECONDS)
                .toList();
        double[][] terms = new double[targets.size()][usable.size() * Outlook.COUNT];
        Scores scores = new Scores();
        Bursts bursts = new Bursts(history.channels().length);
        for (int w = 0; w < usable.size(); w++) {
            Attention.Window window = usable.get(w);
            bursts.open(steps.secondsSince(window.from()));
            for (int target = 0; target < terms.length; target++) {
                scores.clear();
                for (Tone tone : targets.get(target)) {
                    tone.score(steps, window.from(), scores, bursts);
                }
                for (int outlook = 0; outlook < Outlook.COUNT; outlook++) {
                    terms[target][w * Outlook.COUNT + outlook] =
                            window.logOdds() + logCredence[outlook] + scores.logRatio(outlook);
                }
            }
        }
        return new Odds(usable, terms, bursts.logOdds());
    }
}
