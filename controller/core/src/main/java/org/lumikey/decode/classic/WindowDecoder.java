package org.lumikey.decode.classic;

import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lumikey.decode.Decoder;
import org.lumikey.decode.Evidence;
import org.lumikey.decode.Lesson;
import org.lumikey.decode.Training;
import org.lumikey.decode.Trial;
import org.lumikey.eeg.SampleBlock;
import org.lumikey.eeg.StreamInfo;
import org.lumikey.timing.Wave;

/**
 * What the classic decoders share: they keep a trial's samples, and judge a whole window of them at a time. A channel
 * that was bad for half of the trial or more is left out. A briefer upset stays in, as in the published methods.
 */
abstract class WindowDecoder implements Decoder {
    /** The most that is kept of a trial, unless the window is longer. */
    private static final double KEPT_SECONDS = 16;

    final StreamInfo info;
    private final double[][] kept;
    private final int[] badSamples;
    private Set<Integer> ignored = Set.of();
    private @Nullable Trial trial;
    private long first;
    private int count;
    private boolean broken;

    WindowDecoder(StreamInfo info, double windowSeconds) {
        this.info = info;
        kept = new double[info.channels().size()][samples(Math.max(KEPT_SECONDS, windowSeconds)) + 1];
        badSamples = new int[kept.length];
    }

    /** How long a window to judge, given that so many samples of the trial have come. Zero to wait. */
    abstract int windowLength(int available);

    /** Judges the first {@link #windowLength} samples, which are not flat. */
    abstract Evidence judge(Segment window, Trial trial);

    /** How to learn from all that was kept of a trial. */
    Lesson lesson(Supplier<Segment> whole, Trial ended) {
        return Lesson.NONE;
    }

    @Override
    public final void accept(SampleBlock block) {
        if (trial == null || broken || block.end() <= first || count == kept[0].length) {
            return;
        }
        int from = (int) Math.max(-1, first + count - block.first());
        if (from < 0) {
            broken = true;
            return;
        }
        int taken = Math.min(block.length() - from, kept[0].length - count);
        for (int channel = 0; channel < kept.length; channel++) {
            System.arraycopy(block.microvolts()[channel], from, kept[channel], count, taken);
            badSamples[channel] += ignored.contains(channel) ? taken : 0;
        }
        count += taken;
    }

    @Override
    public final void ignoreChannels(Set<Integer> channels) {
        ignored = Set.copyOf(channels);
    }

    @Override
    public final void begin(Trial next) {
        trial = next;
        first = Math.round(next.startSeconds() * info.rate());
        count = 0;
        Arrays.fill(badSamples, 0);
        broken = false;
    }

    @Override
    public final Evidence weigh(double[] prior) {
        Trial current = Objects.requireNonNull(trial, "no trial has begun");
        int length = windowLength(count);
        Evidence evidence = Evidence.none(prior.length);
        if (length > 0) {
            Segment window = segment(current, length);
            evidence = window.isFlat() ? rejected(prior.length) : judge(window, current);
        }
        boolean noMoreWillCome = broken || count == kept[0].length;
        return evidence.outcome() == Evidence.Outcome.WAIT && noMoreWillCome ? rejected(prior.length) : evidence;
    }

    @Override
    public final Lesson finish() {
        Trial ended = trial;
        trial = null;
        return ended == null || broken || count == 0 ? Lesson.NONE : lesson(() -> segment(ended, count), ended);
    }

    @Override
    public Optional<Training> training() {
        return Optional.empty();
    }

    final int samples(double seconds) {
        return (int) Math.max(2, Math.round(seconds * info.rate()));
    }

    static double lowestHz(Trial trial) {
        return trial.targets().stream().mapToDouble(Wave::hz).min().orElseThrow();
    }

    /** Selects the highest of scores that are not negative. Each one's support is its share of their sum. */
    static Evidence highest(double[] scores) {
        double total = Arrays.stream(scores).sum();
        return total > 0
                ? new Evidence(Arrays.stream(scores).map(score -> score / total).toArray(), Evidence.Outcome.SELECT)
                : rejected(scores.length);
    }

    static Evidence rejected(int targets) {
        return new Evidence(new double[targets], Evidence.Outcome.REJECT);
    }

    private Segment segment(Trial of, int length) {
        double[][] centred = new double[kept.length][length];
        for (int channel = 0; channel < kept.length; channel++) {
            if (2 * badSamples[channel] < count) {
                double[] raw = kept[channel];
                // Measured from the first sample, so that a constant channel comes out as exactly zero.
                double mean = Arrays.stream(raw, 0, length)
                        .map(value -> value - raw[0])
                        .average()
                        .orElseThrow();
                Arrays.setAll(centred[channel], i -> raw[i] - raw[0] - mean);
            }
        }
        return new Segment(centred, info.rate(), first / info.rate() - of.onsetSeconds());
    }
}
