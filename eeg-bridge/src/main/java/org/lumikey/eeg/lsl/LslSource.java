package org.lumikey.eeg.lsl;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lumikey.eeg.live.Link;
import org.lumikey.eeg.live.LiveSource;

/** Opens an amplifier that some other program publishes through Lab Streaming Layer. */
public final class LslSource {
    private LslSource() {}

    /**
     * Starts looking for a stream on this machine and the local network, and returns at once.
     *
     * @param name in any letter case, or null for the first EEG stream found
     */
    public static LiveSource open(@Nullable String name) {
        return LiveSource.start(link(name));
    }

    /** The link that {@link #open} starts. */
    public static Link link(@Nullable String name) {
        return new LslLink(Objects.requireNonNullElse(name, "").strip());
    }
}
