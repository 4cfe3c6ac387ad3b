package org.lumikey.speech;

/** The box's speaker. Calls return at once, and sounds are played in order. */
public interface Voice {
    /** For a simulation, which nobody hears. */
    Voice SILENT = new Voice() {
        @Override
        public void say(String text) {}

        @Override
        public void play(Tone tone) {}
    };

    /** A short signal. */
    enum Tone {
        SELECTED,
        REJECTED,
        /** Attend now. */
        START,
        /** One ring of a call. */
        CALL
    }

    /** Speaks any text, as text. */
    void say(String text);

    /** Plays a tone. */
    void play(Tone tone);
}
