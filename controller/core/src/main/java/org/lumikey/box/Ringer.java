package org.lumikey.box;

import java.util.function.Consumer;
import org.lumikey.speech.Voice;

/** Fetches a caregiver: the relay is held on, a tone repeats, and the reason is spoken now and then. */
final class Ringer {
    private static final int STEPS_PER_RING = 40;
    private static final int RINGS_PER_SPEECH = 5;

    private final Voice voice;
    private final Consumer<Boolean> bell;
    private String reason = "";
    private int steps;

    Ringer(Voice voice, Consumer<Boolean> bell) {
        this.voice = voice;
        this.bell = bell;
    }

    boolean isRinging() {
        return !reason.isEmpty();
    }

    /** Why it rings, or empty. */
    String reason() {
        return reason;
    }

    /** Sounds at once. */
    void ring(String words) {
        reason = words;
        steps = 0;
        step();
    }

    /** Changes what is shown, and what is said next. */
    void reword(String words) {
        reason = words;
    }

    void silence() {
        if (isRinging()) {
            reason = "";
            bell.accept(false);
        }
    }

    void step() {
        if (!isRinging()) {
            return;
        }
        if (steps % STEPS_PER_RING == 0) {
            // Closed again at every ring, in case the last write failed.
            bell.accept(true);
            voice.play(Voice.Tone.CALL);
        }
        if (steps == 0) {
            voice.sayFirst(reason);
        }
        steps = (steps + 1) % (STEPS_PER_RING * RINGS_PER_SPEECH);
    }
}
