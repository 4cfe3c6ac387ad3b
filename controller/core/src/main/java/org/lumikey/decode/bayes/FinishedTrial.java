package org.lumikey.decode.bayes;

import static org.lumikey.decode.bayes.BayesConstants.POWER_LEFT;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.lumikey.decode.Trial;
import org.lumikey.timing.Wave;

/** A finished trial, with a copy of its EEG, kept until its target is known. */
final class FinishedTrial {
    private final Trial trial;
    private final LightEdges light;
    private final TrialSums sums;
    private final TrialOdds odds;
    private final SampleBuffer buffer;
    private final LaggedSamples eeg;

    FinishedTrial(Trial trial, LightEdges light, TrialSums sums, TrialOdds odds, SampleBuffer buffer) {
        this.trial = trial;
        this.light = light;
        this.sums = sums;
        this.odds = odds;
        this.buffer = buffer;
        TrialGrid grid = sums.grid();
        eeg = read(grid.sampleAt(Math.max(0, grid.newest() - TrialGrid.LONGEST)));
    }

    private LaggedSamples read(long from) {
        return buffer.read(from - sums.whitener().leadIn(), sums.grid().end());
    }

    /**
     * The sample from which the target was watched. Before it the eyes were on their way, or still on the last key. A
     * cued person is believed to be prompt unless the EEG clearly says otherwise.
     */
    private long start(int target, boolean cued) {
        return sums.grid().sampleAt(odds.start(target, cued ? 0.1 : 0.5));
    }

    /**
     * Takes the target's response out of the EEG that the noise is measured on. As much is left as noise might have put
     * there, or the noise's spectrum would get a hole. Without a cue the alpha band is left alone: if the selection was
     * false, removing its cause would make the next one likelier.
     */
    void removeResponse(NoiseEstimator noise, int target, boolean cued) {
        if (!Arrays.equals(eeg.layout().channels(), buffer.channels())) {
            return;
        }
        long from = start(target, cued);
        Excerpt watched = sums.whitener().whiten(read(from), from);
        double seconds = watched.seconds();
        Integrator integrator = new Integrator(watched);
        for (HarmonicSums harmonic : sums.harmonics(target)) {
            Oscillator oscillator = harmonic.oscillator();
            if (seconds > 0 && (cued || !BurstModel.isAlpha(oscillator.hz()))) {
                Phasors components = integrator.along(harmonic.basis(), oscillator, Integrator.ON_TIME);
                for (int c = 0; c < components.size(); c++) {
                    double size = Math.hypot(components.re[c], components.im[c]) / Math.sqrt(POWER_LEFT * seconds);
                    double perSecond = size > 1 ? (1 - 1 / size) / seconds : 0;
                    components.re[c] *= perSecond;
                    components.im[c] *= perSecond;
                }
                Phasors amplitudes = sums.whitener().at(oscillator.hz()).colour(components.combining(harmonic.basis()));
                noise.subtract(oscillator, amplitudes, from, sums.grid().end());
            }
        }
    }

    /** Adds the trial, from when the target was watched, to what has been learned. */
    void teach(int target, boolean cued, Learned learned, boolean contradicts) {
        Excerpt watched = sums.whitener().whiten(eeg, start(target, cued));
        Excerpt steady = sums.whitener().whiten(eeg, Math.max(watched.first(), sums.steadyFrom()));
        double[] lateSeconds = light.lateness(target, steady);
        Integrator integrator = new Integrator(steady);
        List<Phasors> integrals = new ArrayList<>();
        for (HarmonicSums harmonic : sums.harmonics(target)) {
            Oscillator oscillator = harmonic.oscillator();
            Phasors integral =
                    sums.whitener().at(oscillator.hz()).colour(integrator.byChannel(oscillator, lateSeconds));
            integrals.add(integral.among(eeg.layout().channels(), buffer.channelCount()));
        }
        Wave wave = trial.targets().get(target);
        double from = watched.first() / watched.rate() - EdgeBasis.SECONDS;
        learned.add(
                new HarmonicExample(wave.hz(), wave.phaseDegrees(), steady.seconds(), integrals),
                EdgeStatistics.of(
                        eeg, watched, light.between(target, from, sums.grid().end() / watched.rate())),
                contradicts);
    }
}
