package org.lumikey.box;

import org.lumikey.speech.Voice;

/** While the person sleeps, lets through only a call's ring and its reason. */
final class NightVoice implements Voice {
    private final Voice voice;
    private boolean quiet;

    NightVoice(Voice voice) {
        this.voice = voice;
    }

    void setQuiet(boolean asleep) {
        quiet = asleep;
    }

    @Override
    public void say(String text) {
        if (!quiet) {
            voice.say(text);
        }
    }

    @Override
    public void sayFirst(String text) {
        voice.sayFirst(text);
    }

    @Override
    public void play(Tone tone) {
        if (!quiet || tone == Tone.CALL) {
            voice.play(tone);
        }
    }

    @Override
    public void stop() {
        voice.stop();
    }

    @Override
    public void setVolume(int percent) {
        voice.setVolume(percent);
    }

    @Override
    public boolean isSpeaking() {
        return voice.isSpeaking();
    }
}
