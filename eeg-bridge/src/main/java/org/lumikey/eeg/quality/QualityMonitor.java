package org.lumikey.eeg.quality;

import java.util.List;
import java.util.function.Predicate;
import org.lumikey.eeg.SampleBlock;
import org.lumikey.eeg.StreamInfo;

/**
 * Follows the quality of every channel. Railing, a flat line and a floating input are noticed in about a second;
 * lesser noise and hum must fill three of the last four seconds,
 * so a blink or a cough changes nothing. Every channel counts as good for the first
 * second. The verdicts depend only on the samples, not on how they are split into blocks. Not thread-safe.
 */
public final class QualityMonitor {
    private static final double FRAME_SECONDS = 0.25;
    private static final int SHORTEST_FRAME = 4;

    private final List<ChannelWatch> watches;
    private final int frameLength;
    private int filled;
    private boolean inMicrovolts;
    private List<Quality> current;

    /** For blocks of this shape. */
    public QualityMonitor(StreamInfo info) {
        watches = info.channels().stream()
                .map(channel -> new ChannelWatch(channel, info.rate()))
                .toList();
        frameLength = (int) Math.max(SHORTEST_FRAME, Math.round(FRAME_SECONDS * info.rate()));
        current = verdicts();
    }

    /** Takes the next raw, unfiltered samples. A gap before them is passed over. */
    public void accept(SampleBlock block) {
        int from = 0;
        while (from < block.length()) {
            int to = Math.min(block.length(), from + frameLength - filled);
            for (int channel = 0; channel < watches.size(); channel++) {
                ChannelWatch watch = watches.get(channel);
                for (int i = from; i < to; i++) {
                    watch.add(block.microvolts()[channel][i]);
                }
            }
            filled += to - from;
            from = to;
            if (filled == frameLength) {
                endFrame();
            }
        }
    }

    /** Each channel's quality now. The list does not change afterwards. */
    public List<Quality> current() {
        return current;
    }

    /**
     * Whether to decode each channel: the usable ones, or failing any, the noisy ones. Floating inputs come last, and
     * only if no channel has ever had the size of EEG, since EEG in an unknown unit looks like them and decodes well.
     */
    public List<Boolean> inUse() {
        return watches.stream().map(bestAvailable()::test).toList();
    }

    /** How far the channels in use can be relied on. */
    public Contact contact() {
        List<ChannelWatch> used = watches.stream().filter(bestAvailable()).toList();
        if (used.stream().anyMatch(watch -> watch.isUsable() || (!inMicrovolts && watch.mayBeEegInAnotherUnit()))) {
            return Contact.RELIABLE;
        }
        return used.stream().allMatch(ChannelWatch::isFloating) ? Contact.NONE : Contact.DOUBTFUL;
    }

    /**
     * Whether a channel in use has suddenly grown several times larger, as when its electrode is coming off. A decoder
     * that has not yet measured the new noise can take it for a response.
     */
    public boolean isSurging() {
        return watches.stream().filter(bestAvailable()).anyMatch(ChannelWatch::isSurging);
    }

    /** Each channel's levels in the last whole quarter of a second; zeros before the first. */
    public List<Levels> levels() {
        return watches.stream().map(ChannelWatch::levels).toList();
    }

    /** The number of samples that each judgement rests on. */
    int frameLength() {
        return frameLength;
    }

    private Predicate<ChannelWatch> bestAvailable() {
        if (watches.stream().anyMatch(ChannelWatch::isUsable)) {
            return ChannelWatch::isUsable;
        }
        Predicate<ChannelWatch> attached = watch -> !watch.isDead() && !watch.isFloating();
        return inMicrovolts || watches.stream().anyMatch(attached) ? attached : watch -> !watch.isDead();
    }

    private void endFrame() {
        double liveliest =
                watches.stream().mapToDouble(ChannelWatch::spread).max().orElse(0);
        watches.forEach(watch -> watch.endFrame(liveliest, inMicrovolts));
        inMicrovolts |= watches.stream().anyMatch(ChannelWatch::isEegSized);
        filled = 0;
        current = verdicts();
    }

    private List<Quality> verdicts() {
        return watches.stream().map(ChannelWatch::quality).toList();
    }
}
