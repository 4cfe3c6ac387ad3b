package org.lumikey.web;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lumikey.eeg.SampleBlock;
import org.lumikey.eeg.StreamInfo;

/** The last few seconds of EEG. Blocks are immutable, so the lock is held only to move references. */
final class RecentEeg {
    /** Enough to tell apart keys 0.1 Hz from each other. */
    static final double SECONDS = 10;

    /** Consecutive blocks, perhaps with gaps, and at least one. */
    record Recent(StreamInfo info, List<SampleBlock> blocks) {
        /** One channel's last samples, with NaN for those that were lost or came before the first. */
        double[] last(int channel, int count) {
            long first = blocks.get(blocks.size() - 1).end() - count;
            double[] samples = new double[count];
            Arrays.fill(samples, Double.NaN);
            for (SampleBlock block : blocks) {
                for (long n = Math.max(first, block.first()); n < block.end(); n++) {
                    samples[(int) (n - first)] = block.microvolts()[channel][(int) (n - block.first())];
                }
            }
            return samples;
        }
    }

    private final Deque<SampleBlock> blocks = new ArrayDeque<>();
    private @Nullable StreamInfo info;

    synchronized void add(StreamInfo stream, SampleBlock block) {
        if (block.length() == 0) {
            return;
        }
        if (!stream.equals(info) || block.first() < blocks.getLast().end()) {
            blocks.clear();
            info = stream;
        }
        blocks.add(block);
        while (blocks.getFirst().end() < block.end() - SECONDS * stream.rate()) {
            blocks.removeFirst();
        }
    }

    synchronized Optional<Recent> latest() {
        return Optional.ofNullable(info).map(stream -> new Recent(stream, List.copyOf(blocks)));
    }
}
