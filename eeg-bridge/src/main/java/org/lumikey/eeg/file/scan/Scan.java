package org.lumikey.eeg.file.scan;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lumikey.eeg.SampleBlock;
import org.lumikey.eeg.StreamInfo;

/**
 * A file of any format after its first pass. Each reader goes through a file twice: once to learn its length,
 * annotations and faults, so that a bad file is refused before any result is printed, and once for the samples.
 *
 * @param samples the number of the sample after the last
 */
public record Scan(StreamInfo info, long samples, List<String> availableChannels, Blocks blocks) {
    /** The second pass. */
    public interface Blocks extends Closeable {
        /** The next block, or null at the end. */
        @Nullable
        SampleBlock next() throws IOException;
    }
}
