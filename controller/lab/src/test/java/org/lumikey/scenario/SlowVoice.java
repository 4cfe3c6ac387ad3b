package org.lumikey.scenario;

import org.lumikey.eeg.live.Tone;
import org.lumikey.speech.Voice;
import org.lumikey.timing.NanoClock;

/** A voice that takes as long as one set to 80 words a minute, and objects to a question that is not waited for. */
final class SlowVoice implements Voice {
    private static final double SECONDS_PER_CHARACTER = 0.15;
    private static final double LONGEST_WAIT_SECONDS = 10;

    private final NanoClock clock;
    private double silentAt;
    private double askedAt;
    private double questionEndsAt;

    SlowVoice(NanoClock clock) {
        this.clock = clock;
    }

    @Override
    public void say(String text) {
        silentAt = Math.max(silentAt, clock.nanoTime() / 1e9) + SECONDS_PER_CHARACTER * text.length();
        if (text.endsWith("?")) {
            askedAt = clock.nanoTime() / 1e9;
            questionEndsAt = silentAt;
        }
    }

    @Override
    public void play(Tone tone) {
        double now = clock.nanoTime() / 1e9;
        if (tone == Tone.START && now < questionEndsAt && questionEndsAt - askedAt < LONGEST_WAIT_SECONDS) {
            throw new Promises.BrokenException(
                    "not heard: the time to answer began before the question had been spoken");
        }
    }

    @Override
    public boolean isSpeaking() {
        return clock.nanoTime() / 1e9 < silentAt;
    }
}
