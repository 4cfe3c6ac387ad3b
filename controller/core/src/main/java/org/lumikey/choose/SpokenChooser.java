package org.lumikey.choose;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lumikey.decode.Trial.Stakes;
import org.lumikey.speech.Voice;
import org.lumikey.spell.Menu;

/**
 * A choice made with closed eyes (Lim et al. 2013): a spoken question, a tone, and up to six seconds of attention to
 * one of two lights. Without a clear winner the outcome is "no answer".
 */
final class SpokenChooser implements Chooser {
    private static final double LEAST_SECONDS_TO_TONE = 2;

    /** The voice is not waited for, so that a replay keeps the same times. This is a slow estimate of its pace. */
    private static final double SECONDS_PER_CHARACTER = 0.08;

    private static final double SECONDS_FOR_RESULT = 1;
    private static final double MOST_ATTENTION_SECONDS = 6.2;

    /** Both lights always evoke a response, so a bare majority of the evidence is not an answer. */
    private static final double LEAST_SUPPORT = 0.6;

    private final Trials trials;
    private final Lighting lighting;
    private final Voice voice;
    private @Nullable MenuTrial trial;
    private boolean typing;
    private double toneAt;
    private double givesUpAt;

    SpokenChooser(Trials trials, Lighting lighting, Voice voice) {
        this.trials = trials;
        this.lighting = lighting;
        this.voice = voice;
    }

    @Override
    public void offer(Menu menu, Stakes stakes, double now) {
        double speaking = SECONDS_FOR_RESULT + menu.question().length() * SECONDS_PER_CHARACTER;
        double onset = now + Math.max(LEAST_SECONDS_TO_TONE, speaking);
        trial = new MenuTrial(trials, menu, lighting, onset, stakes);
        typing = stakes == Stakes.TYPING;
        boolean asleep = stakes == Stakes.WAKING;
        toneAt = asleep ? Double.POSITIVE_INFINITY : onset;
        givesUpAt = toneAt + MOST_ATTENTION_SECONDS;
        if (!asleep) {
            voice.say(menu.question());
        }
    }

    @Override
    public Optional<Choice> step(double now) {
        if (now >= toneAt) {
            toneAt = Double.POSITIVE_INFINITY;
            voice.play(Voice.Tone.START);
        }
        Optional<Choice> choice = answer(now);
        if (typing && choice.isPresent()) {
            voice.say(choice.get() instanceof Choice.Made made ? yesOrNo(made) : "No answer.");
        }
        return choice;
    }

    private static String yesOrNo(Choice.Made made) {
        return made.option().key().name().equals("RIGHT") ? "Yes." : "No.";
    }

    private Optional<Choice> answer(double now) {
        Optional<Choice> choice = Objects.requireNonNull(trial).count(GazeCheck.NONE);
        if (choice.isEmpty() && now >= givesUpAt) {
            trials.end();
            return Optional.of(new Choice.Rejected());
        }
        return choice.map(made -> made instanceof Choice.Made answer && answer.confidence() < LEAST_SUPPORT
                ? new Choice.Rejected()
                : made);
    }
}
