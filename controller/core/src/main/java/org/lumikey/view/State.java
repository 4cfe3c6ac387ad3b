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

    /** Whether the panel is in use, though it may be dark for a moment. */
    public boolean lightsKeys() {
        return switch (this) {
            case PAUSED, SLEEPING, TYPING, CALIBRATING, KEY_WALK -> true;
            case SELF_CHECK, ELECTRODE_CHECK, CALLING, WAITING, STOPPED -> false;
        };
    }

    /** The name in events and on the web page, such as {@code electrode-check}. */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
