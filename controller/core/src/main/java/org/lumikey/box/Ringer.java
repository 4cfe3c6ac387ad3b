package org.lumikey.box;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.lumikey.speech.Voice;

/** Fetches a caregiver: the relay is held on, a tone repeats, and the reason is spoken now and then. */
final class Ringer {
    private static final int STEPS_PER_RING = 40;
    private static final int RINGS_PER_SPEECH = 5;

    private final Voice voice;
    private final Consumer<Boolean> bell;
    private @Nullable String reason;
    private int steps;

    Ringer(Voice voice, Consumer<Boolean> bell) {
        this.voice = voice;
        this.bell = bell;
    }

    boolean isRinging() {
        return reason != null;
    }

    void ring(String words) {
        if (reason == null) {
            steps = 0;
            bell.accept(true);
        }
        reason = words;
    }

    void silence() {
        if (reason != null) {
            reason = null;
            bell.accept(false);
        }
    }

    void step() {
        if (reason == null) {
            return;
        }
        if (steps % STEPS_PER_RING == 0) {
            voice.play(Voice.Tone.CALL);
        }
        if (steps == 0) {
            voice.say(reason);
        }
        steps = (steps + 1) % (STEPS_PER_RING * RINGS_PER_SPEECH);
    }
}
