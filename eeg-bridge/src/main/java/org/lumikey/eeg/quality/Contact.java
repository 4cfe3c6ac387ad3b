package org.lumikey.eeg.quality;

/** How far the channels in use can be relied on to carry a person's EEG. */
public enum Contact {
    /** At least one looks like EEG. */
    RELIABLE,

    /** All are noisy. They are worth decoding, but it may not work. */
    DOUBTFUL,

    /** Every channel is railed, flat or floating. */
    NONE
}
