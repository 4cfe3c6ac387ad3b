package org.lumikey.decode.bayes;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lumikey.decode.Decoder;
import org.lumikey.decode.DecoderOptions;
import org.lumikey.decode.Evidence;
import org.lumikey.decode.Evidence.Outcome;
import org.lumikey.decode.Lesson;
import org.lumikey.decode.Training;
import org.lumikey.decode.Trial;
import org.lumikey.eeg.SampleBlock;
import org.lumikey.eeg.StreamInfo;

/**
 * Weighs each target against watching nothing, and selects as soon as one is probable enough.
 *
 * <p>Samples go into the {@link History}, from which {@link Background} measures the {@link Noise}. A {@link Tally}
 * keeps running sums for each harmonic of each target, and scores them against the {@link Response} that the examples
 * in {@link Memory} predict. {@link Attention} says when the person may have begun to watch, {@link Credence} how far
 * to trust what was learned, and {@link Odds} adds it all up.
 */
public final class BayesDecoder implements Decoder {
    /** The probability at which a target is selected. */
    private static final double SURE = 0.9;

    /** The log-likelihood ratio against rest that the EEG must give by itself, however likely the target was. */
    private static final double LEAST_EVIDENCE = 3;

    /** The probability at which a trial is taken to have held that target's response. */
    private static final double PROBABLE = 0.7;

    /** The response takes this long after the onset to reach the back of the head and settle. */
    private static final double LATENCY_SECONDS = 0.2;

    private final OptionalDouble windowSeconds;
    private final int channelCount;
    private final History history;
    private final Background background;
    private final Memory memory;
    private final Credence credence = new Credence();
    private final Attention attention = new Attention();
    private @Nullable Trial trial;
    private @Nullable Tally tally;
    private double[] prior = {};

    /** Starts from what was learned before, if anything. With a window in the options, it decides at its end. */
    public BayesDecoder(StreamInfo stream, DecoderOptions options, Optional<Training> training) {
        windowSeconds = options.windowSeconds();
        channelCount = stream.channels().size();
        history = new History(channelCount, stream.rate(), Math.max(Background.SECONDS, windowSeconds.orElse(0)) + 2);
        background = new Background(history);
        memory = new Memory(stream);
        training.ifPresent(memory::load);
    }

    @Override
    public void accept(SampleBlock block) {
        history.accept(block);
    }

    @Override
    public void ignoreChannels(Set<Integer> ignored) {
        int[] wanted = IntStream.range(0, channelCount)
                .filter(channel -> !ignored.contains(channel))
                .toArray();
        if (!Arrays.equals(wanted, history.channels())) {
            boolean returned = IntStream.of(wanted).anyMatch(c -> Arrays.binarySearch(history.channels(), c) < 0);
            history.use(wanted);
            background.channelsChanged(returned);
        }
    }

    @Override
    public void begin(Trial next) {
        trial = next;
        tally = null;
        prior = new double[next.targets().size()];
        Arrays.fill(prior, 1.0 / prior.length);
    }

    @Override
    public Evidence weigh(double[] before) {
        Trial current = trial;
        if (current == null || !hasSamples(current)) {
            return Evidence.none(before.length);
        }
        prior = before.clone();
        Odds odds = odds(current, tally(current));
        double[] support = odds.posterior(prior);
        return new Evidence(support, outcome(current, odds, support));
    }

    private Outcome outcome(Trial current, Odds odds, double[] support) {
        if (windowSeconds.isEmpty()) {
            int best = Logs.largest(support);
            return support[best] >= SURE && odds.againstRest(best) >= LEAST_EVIDENCE ? Outcome.SELECT : Outcome.WAIT;
        }
        if (history.end() < lastSample(current)) {
            return Outcome.WAIT;
        }
        return Arrays.stream(support).sum() > 0.5 ? Outcome.SELECT : Outcome.REJECT;
    }

    @Override
    public Lesson finish() {
        Trial current = trial;
        trial = null;
        if (current == null || !hasSamples(current)) {
            return Lesson.NONE;
        }
        Tally sums = tally(current);
        Odds odds = odds(current, sums);
        if (odds.isEmpty()) {
            return Lesson.NONE;
        }
        double[] support = odds.posterior(prior);
        int best = Logs.largest(support);
        Episode episode = new Episode(current, sums, odds, history, channelCount);
        if (support[best] >= SURE) {
            attention.selected(now(), current.stakes());
        }
        if (support[best] >= PROBABLE) {
            credence.update(odds.byOutlook(prior));
            episode.removeResponse(best, false, background);
        }
        return (target, cued) -> learn(episode, target, cued, support[target] >= PROBABLE);
    }

    private void learn(Episode episode, int target, boolean cued, boolean foreseen) {
        double[] byOutlook = episode.byOutlook(target);
        if (cued) {
            attention.cued(now());
            episode.removeResponse(target, true, background);
            if (!foreseen) {
                credence.update(byOutlook);
            }
        }
        memory.add(episode.example(target, cued), credence.contradictsPhase(byOutlook));
    }

    @Override
    public Optional<Training> training() {
        return memory.save();
    }

    /** The trial's sums, brought up to date. They are made afresh whenever the noise has been measured again. */
    private Tally tally(Trial current) {
        long end = Math.min(history.end(), lastSample(current));
        Noise noise = background.noise();
        if (tally == null || !tally.restsOn(noise)) {
            Steps steps = new Steps(firstSample(current), history.rate(), windowSeconds.orElse(0), end);
            tally = new Tally(current, new Response(memory.examples(), noise, history.channels()), steps, history);
        }
        tally.catchUp(end);
        return tally;
    }

    private Odds odds(Trial current, Tally sums) {
        List<Attention.Window> windows = windowSeconds.isPresent()
                ? List.of(new Attention.Window(0, 0))
                : attention.windows(current, sums.steps(), now());
        return sums.weigh(windows, credence.logs());
    }

    private boolean hasSamples(Trial current) {
        return history.end() > firstSample(current) && history.channels().length > 0;
    }

    private long firstSample(Trial current) {
        return Math.round(history.rate() * Math.max(current.startSeconds(), current.onsetSeconds() + LATENCY_SECONDS));
    }

    private long lastSample(Trial current) {
        return windowSeconds.isEmpty()
                ? Long.MAX_VALUE
                : Math.round(history.rate() * (current.startSeconds() + windowSeconds.getAsDouble()));
    }

    private double now() {
        return history.end() / history.rate();
    }
}
