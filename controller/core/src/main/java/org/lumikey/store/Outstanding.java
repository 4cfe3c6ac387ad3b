package org.lumikey.store;

/** What only a caregiver may end, and so must outlast a crash or a power cut. */
public enum Outstanding {
    NOTHING,
    /** The lights were stopped with the button, perhaps because of a seizure. */
    STOP,
    /** The patient called, and nobody has answered. */
    CALL
}
