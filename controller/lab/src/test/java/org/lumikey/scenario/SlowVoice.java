package org.lumikey.scenario;

import org.lumikey.eeg.live.Tone;
import org.lumikey.speech.Voice;
import org.lumikey.timing.NanoClock;

/** A voice that takes as long as one set to 80 words a minute. */
final class SlowVoice implements Voice {
    private static final double SECONDS_PER_CHARACTER = 0.15;

    private final NanoClock clock;
    private double silentAt;

    SlowVoice(NanoClock clock) {
        this.clock = clock;
    }

    @Override
    public void say(String text) {
        silentAt = Math.max(silentAt, clock.nanoTime() / 1e9) + SECONDS_PER_CHARACTER * text.length();
    }

    @Override
    public void play(Tone tone) {}

    @Override
    public boolean isSpeaking() {
        return clock.nanoTime() / 1e9 < silentAt;
    }
}
