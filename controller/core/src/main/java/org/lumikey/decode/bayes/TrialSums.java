package org.lumikey.decode.bayes;

import java.util.ArrayList;
import java.util.List;
import org.lumikey.decode.Trial;
import org.lumikey.timing.Wave;

/** The running sums of every target of one trial, under one whitener. */
final class TrialSums {
    /** A window with less clean EEG than this is not weighed. */
    private static final double LEAST_SECONDS = 0.05;

    private final TrialGrid grid;
    private final SampleBuffer buffer;
    private final Whitener whitener;
    private final List<List<HarmonicSums>> targets = new ArrayList<>();
    private final LightEdges light;
    private final EdgeSums edges;
    private final ModelScores scores;
    private final long steadyMark;

    TrialSums(Trial trial, LightEdges light, Learned learned, Whitener whitener, TrialGrid grid, SampleBuffer buffer) {
        this.light = light;
        this.grid = grid;
        this.buffer = buffer;
        this.whitener = whitener;
        steadyMark = grid.markAt(trial.onsetSeconds() + BayesConstants.STEADY_SECONDS);
        HarmonicResponse response = learned.harmonics(whitener);
        for (Wave wave : trial.targets()) {
            List<HarmonicSums> harmonics = new ArrayList<>();
            for (Oscillator oscillator : HarmonicSeries.of(wave, trial.onsetSeconds(), buffer)) {
                int harmonic = harmonics.size() + 1;
                harmonics.add(new HarmonicSums(harmonic, oscillator, response.expect(wave, harmonic)));
            }
            targets.add(harmonics);
        }
        edges = new EdgeSums(learned.edges(whitener), light, targets.size());
        scores = new ModelScores(buffer.channels().length);
    }

    Whitener whitener() {
        return whitener;
    }

    List<HarmonicSums> harmonics(int target) {
        return targets.get(target);
    }

    TrialGrid grid() {
        return grid;
    }

    /** The sample from which the harmonics are steady. */
    long steadyFrom() {
        return grid.sampleAt(steadyMark);
    }

    /** Takes the samples that are new, up to that number. */
    void catchUp(long end) {
        while (grid.end() < end) {
            boolean opens = grid.openIfFull();
            LaggedSamples stretch =
                    buffer.read(grid.end() - whitener.leadIn(), Math.min(end, grid.sampleAt(grid.newest())));
            Excerpt excerpt = whitener.whiten(stretch, grid.end());
            grid.add(excerpt);
            edges.add(excerpt, grid, opens);
            Integrator integrator = new Integrator(excerpt);
            for (int target = 0; target < targets.size(); target++) {
                double[] lateSeconds = light.lateness(target, excerpt);
                for (HarmonicSums harmonic : targets.get(target)) {
                    harmonic.add(integrator, lateSeconds, grid, opens);
                }
            }
        }
    }

    private long steady(OnsetPrior.Window window) {
        return Math.max(window.from(), steadyMark);
    }

    TrialOdds weigh(List<OnsetPrior.Window> windows, double[] logWeights) {
        List<OnsetPrior.Window> usable = windows.stream()
                .filter(window -> steadyMark < grid.newest() && grid.secondsSince(steady(window)) > LEAST_SECONDS)
                .toList();
        double[][] terms = new double[targets.size()][usable.size() * ResponseModel.COUNT];
        BurstModel bursts = new BurstModel(buffer.channels().length);
        for (int w = 0; w < usable.size(); w++) {
            OnsetPrior.Window window = usable.get(w);
            bursts.open(grid.secondsSince(steady(window)));
            scores.open(grid.secondsSince(steady(window)));
            for (int target = 0; target < terms.length; target++) {
                scores.clear();
                for (HarmonicSums harmonic : targets.get(target)) {
                    harmonic.score(grid, steady(window), scores, bursts);
                }
                for (int model = 0; model < ResponseModel.COUNT; model++) {
                    double logRatio = model == ResponseModel.EDGES.index()
                            ? edges.logRatio(target, window.from(), grid.newest())
                            : scores.logRatio(model);
                    terms[target][w * ResponseModel.COUNT + model] = window.logOdds() + logWeights[model] + logRatio;
                }
            }
        }
        return new TrialOdds(usable, terms, bursts.logOdds());
    }
}
