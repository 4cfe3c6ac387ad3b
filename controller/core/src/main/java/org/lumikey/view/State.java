package org.lumikey.view;

import java.util.Locale;

/** Where the box is in its life cycle. */
public enum State {
    SELF_CHECK,
    ELECTRODE_CHECK,
    PAUSED,
    TYPING,
    CALIBRATING,
    CALLING,
    /** Dark, because there is no usable EEG. */
    WAITING,
    /** Dark, because a caregiver stopped the flicker or seizure screening is not recorded. */
    STOPPED,
    /** Paused for the night: one dim key, a dark display and no speech. */
    SLEEPING,
    /** Each key is lit and named in turn. */
    KEY_WALK;

    /** The name in events and on the web page, such as {@code electrode-check}. */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
