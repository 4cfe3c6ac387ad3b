package org.lumikey.offline;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lumikey.decode.Decoder;
import org.lumikey.eeg.SampleBlock;
import org.lumikey.eeg.file.Recording;
import org.lumikey.eeg.quality.QualityMonitor;

/** Gives decoders a recording's samples up to a time and no further, and keeps bad channels from them. */
final class Feed {
    private final Recording recording;
    private final List<Decoder> decoders;
    private final QualityMonitor quality;
    private final double rate;
    private @Nullable SampleBlock block;
    private Set<Integer> ignored = Set.of();
    private long position;
    private long lastGapEnd;

    Feed(Recording recording, List<Decoder> decoders) {
        this.recording = recording;
        this.decoders = decoders;
        quality = new QualityMonitor(recording.info());
        rate = recording.info().rate();
    }

    /** Feeds every sample before this time. False if the recording ends first. */
    boolean advanceTo(double seconds) throws IOException {
        long goal = sampleAt(seconds);
        while (position < goal) {
            if (block == null || block.end() <= position) {
                block = recording.read();
            }
            if (block == null) {
                return false;
            }
            if (block.first() > position) {
                position = Math.min(goal, block.first());
                lastGapEnd = position;
            } else {
                give(block.slice(position, Math.min(goal, block.end())));
            }
        }
        return true;
    }

    private void give(SampleBlock part) {
        quality.accept(part);
        List<Boolean> inUse = quality.inUse();
        Set<Integer> bad = IntStream.range(0, inUse.size())
                .filter(channel -> !inUse.get(channel))
                .boxed()
                .collect(Collectors.toSet());
        for (Decoder decoder : decoders) {
            if (!bad.equals(ignored)) {
                decoder.ignoreChannels(bad);
            }
            decoder.accept(part);
        }

        ignored = bad;
        position = part.end();
    }

    /** Whether the feed has already gone beyond this time. */
    boolean isPast(double seconds) {
        return position > sampleAt(seconds) + 1;
    }

    /** Whether every sample since this time was there, and some channel is worth decoding. */
    boolean isSoundSince(double seconds) {
        return lastGapEnd <= sampleAt(seconds)
                && ignored.size() < recording.info().channels().size();
    }

    private long sampleAt(double seconds) {
        return Math.round(seconds * rate);
    }
}
