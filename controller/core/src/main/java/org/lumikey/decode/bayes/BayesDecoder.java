package org.lumikey.decode.bayes;

import static org.lumikey.decode.bayes.BayesConstants.LATENCY_SECONDS;
import static org.lumikey.decode.bayes.BayesConstants.LEAST_EVIDENCE;
import static org.lumikey.decode.bayes.BayesConstants.LEAST_UNTRAINED_SECONDS;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lumikey.decode.Decoder;
import org.lumikey.decode.DecoderOptions;
import org.lumikey.decode.Evidence;
import org.lumikey.decode.Evidence.Outcome;
import org.lumikey.decode.Lesson;
import org.lumikey.decode.LightFrame;
import org.lumikey.decode.Training;
import org.lumikey.decode.Trial;
import org.lumikey.eeg.SampleBlock;
import org.lumikey.eeg.StreamInfo;

/**
 * Weighs each target against watching nothing, and selects as soon as one is probable enough.
 *
 * <p>Samples go into the {@link SampleBuffer}, to which the {@link NoiseEstimator} fits a {@link Whitener}. {@link
 * TrialSums} scores the whitened EEG for each target under each {@link ResponseModel}, some of which rest on what has
 * been {@link Learned}. {@link OnsetPrior} says when the person may have begun to watch, {@link ModelWeights} how far
 * to trust each model, and {@link TrialOdds} adds it all up. The tuned numbers are in {@link BayesConstants}.
 */
public final class BayesDecoder implements Decoder {
    /** Version 1 had the examples alone. Version 2 adds the edge statistics, the noise and the models' weights. */
    private static final int VERSION = 2;
    /** The probability at which a target is selected. */
    private static final double SURE = 0.9;
    /** The probability at which a trial is taken to have held that target's response. */
    private static final double PROBABLE = 0.7;

    private static final double LEAST_KEPT_SECONDS = 40;

    private final StreamInfo stream;
    private final OptionalDouble windowSeconds;
    private final double keptSeconds;
    private final SampleBuffer buffer;
    private final NoiseEstimator noise;
    private final Learned learned = new Learned();
    private final ModelWeights weights = new ModelWeights();
    private final OnsetPrior onsets = new OnsetPrior();
    private @Nullable OpenTrial running;
    private @Nullable TrialSums sums;
    private double[] prior = {};

    private record OpenTrial(Trial trial, LightEdges light) {}

    /** Starts from what was learned before, if anything. With a window in the options, it decides at its end. */
    public BayesDecoder(StreamInfo stream, DecoderOptions options, Optional<Training> training) {
        this.stream = stream;
        windowSeconds = options.windowSeconds();
        keptSeconds = Math.max(LEAST_KEPT_SECONDS, windowSeconds.orElse(0) + 2);
        buffer = new SampleBuffer(stream, keptSeconds);
        noise = new NoiseEstimator(buffer);
        training.filter(stored -> stored.version() >= 1 && stored.version() <= VERSION)
                .ifPresent(stored -> {
                    learned.load(stored.values(), buffer.channelCount(), buffer.lags());
                    noise.load(stored.values());
                    weights.load(stored.values());
                });
    }

    @Override
    public void accept(SampleBlock block) {
        buffer.accept(block);
    }

    @Override
    public void ignoreChannels(Set<Integer> ignored) {
        int[] wanted = IntStream.range(0, buffer.channelCount())
                .filter(channel -> !ignored.contains(channel))
                .toArray();
        if (!Arrays.equals(wanted, buffer.channels())) {
            buffer.use(wanted);
            noise.channelsChanged();
        }
    }

    @Override
    public void begin(Trial next) {
        running = new OpenTrial(next, new LightEdges(next, keptSeconds));
        sums = null;
        prior = new double[next.targets().size()];
        Arrays.fill(prior, 1.0 / prior.length);
    }

    @Override
    public void shown(LightFrame frame) {
        if (running != null) {
            running.light().add(frame);
        }
    }

    @Override
    public Evidence weigh(double[] before) {
        OpenTrial current = running;
        if (current == null || !hasSamples(current.trial())) {
            return Evidence.none(before.length);
        }
        prior = before.clone();
        TrialSums total = sums(current);
        TrialOdds odds = odds(current.trial(), total);
        double[] support = odds.posterior(prior);
        return new Evidence(support, outcome(current.trial(), total.grid(), odds, support));
    }

    private Outcome outcome(Trial trial, TrialGrid grid, TrialOdds odds, double[] support) {
        if (windowSeconds.isEmpty()) {
            int best = LogSums.largest(support);
            boolean sure = support[best] >= SURE && odds.againstRest(best) >= LEAST_EVIDENCE;
            return sure && !isTooSoon(trial, grid, odds, best) ? Outcome.SELECT : Outcome.WAIT;
        }
        if (buffer.end() < lastSample(trial)) {
            return Outcome.WAIT;
        }
        return Arrays.stream(support).sum() > 0.5 ? Outcome.SELECT : Outcome.REJECT;
    }

    /** Without phase, a short response hardly tells neighbouring frequencies apart, so the prior would decide. */
    private boolean isTooSoon(Trial trial, TrialGrid grid, TrialOdds odds, int target) {
        return learned.isEmpty()
                && trial.stakes() == Trial.Stakes.TYPING
                && grid.timeOf(grid.newest() - odds.start(target, 0.5)) < LEAST_UNTRAINED_SECONDS;
    }

    @Override
    public Lesson finish() {
        OpenTrial ended = running;
        running = null;
        if (ended == null || !hasSamples(ended.trial())) {
            return Lesson.NONE;
        }
        TrialSums total = sums(ended);
        TrialOdds odds = odds(ended.trial(), total);
        if (odds.isEmpty()) {
            return Lesson.NONE;
        }
        double[] support = odds.posterior(prior);
        int best = LogSums.largest(support);
        double[] logWeights = weights.logs();
        FinishedTrial finished = new FinishedTrial(ended.trial(), ended.light(), total, odds, buffer);
        weights.update(odds.byModel(prior), Arrays.stream(support).sum());
        if (support[best] >= SURE) {
            onsets.selected(now(), ended.trial().stakes(), total.grid().timeOf(odds.start(best, 0.5)));
        }
        if (support[best] >= PROBABLE) {
            finished.removeResponse(noise, best, false);
        }
        return (target, cued) -> {
            double[] byModel = odds.byModel(target);
            if (cued) {
                onsets.cued(now());
                finished.removeResponse(noise, target, true);
                weights.update(byModel, 1 - support[target]);
            }
            Arrays.setAll(byModel, model -> byModel[model] - logWeights[model]);
            finished.teach(target, cued, learned, ModelWeights.contradictsPhase(byModel));
        };
    }

    @Override
    public Optional<Training> training() {
        if (learned.isEmpty()) {
            return Optional.empty();
        }
        Map<String, double[]> values = new TreeMap<>();
        learned.save(values);
        noise.save(values);
        weights.save(values);
        return Optional.of(new Training(VERSION, stream.rate(), stream.names(), values));
    }

    /** The trial's sums, brought up to date. They are made afresh whenever the whitener has been fitted again. */
    @SuppressWarnings("ReferenceEquality") // Each fit is a new object.
    private TrialSums sums(OpenTrial current) {
        long first = firstSample(current.trial());
        long end = Math.min(buffer.end(), lastSample(current.trial()));
        TrialGrid grid = new TrialGrid(first, buffer.rate(), windowSeconds.orElse(0), end);
        if (sums == null) {
            noise.trialBegins(current.trial().targets());
        }
        Whitener whitener = noise.whitener(grid.end());
        if (sums == null || sums.whitener() != whitener) {
            sums = new TrialSums(current.trial(), current.light(), learned, whitener, grid, buffer);
        }
        sums.catchUp(end);
        return sums;
    }

    private TrialOdds odds(Trial trial, TrialSums total) {
        List<OnsetPrior.Window> windows = windowSeconds.isPresent()
                ? List.of(new OnsetPrior.Window(0, 0))
                : onsets.windows(trial, total.grid(), now());
        return total.weigh(windows, weights.logs());
    }

    private boolean hasSamples(Trial trial) {
        return buffer.end() > firstSample(trial) && buffer.channels().length > 0;
    }

    private long firstSample(Trial trial) {
        return buffer.endAt(Math.max(trial.startSeconds(), trial.onsetSeconds() + LATENCY_SECONDS));
    }

    private long lastSample(Trial trial) {
        return windowSeconds.isEmpty()
                ? Long.MAX_VALUE
                : buffer.endAt(trial.startSeconds() + windowSeconds.getAsDouble());
    }

    private double now() {
        return buffer.end() / buffer.rate();
    }
}
