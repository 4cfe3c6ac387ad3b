package org.lumikey.box;

import java.util.Optional;
import org.lumikey.choose.Choice;
import org.lumikey.decode.Trial.Stakes;
import org.lumikey.speech.Voice;
import org.lumikey.spell.Action;
import org.lumikey.spell.Action.Command;
import org.lumikey.spell.Menu;
import org.lumikey.spell.SleepMenu;
import org.lumikey.view.State;

/**
 * Rest. Only the keys to wake and to call flicker, dimly, and each needs a different key after it, because one
 * detection alone is wrong too often over a night. Nothing sounds until the second, so a false first key wakes nobody.
 * In sleep a single, dimmer key comes first, and the voice is quiet.
 */
final class Paused implements Activity {
    private static final double DIMMED = 0.5;
    private static final double DIMMED_FOR_SLEEP = 0.3;

    /** Counted only while the second key is on offer, so not while a question is spoken or the signal is away. */
    private static final int STEPS_TO_CONFIRM = Box.steps(10);

    /** After a longer interruption, the first key has to be selected again. */
    private static final double LONGEST_INTERRUPTION_SECONDS = 10;

    private final Bedside bedside;
    private final String news;
    private final boolean asleep;
    private final Menu first;
    private Menu menu;
    private int confirmingSteps;
    private double lastStepAt;
    private boolean announced;

    Paused(Bedside bedside) {
        this(bedside, "");
    }

    /** Shows some news, such as the result of a calibration, in place of the usual instruction. */
    Paused(Bedside bedside, String news) {
        this(bedside, news, false);
    }

    private Paused(Bedside bedside, String news, boolean asleep) {
        this.bedside = bedside;
        this.news = news;
        this.asleep = asleep;
        // Behind closed eyes a choice is the balance between two lights, so both must stay.
        first = asleep && !bedside.mode().eyesClosed()
                ? SleepMenu.of(bedside.way().layout(), bedside.texts)
                : bedside.way().speller().pausedMenu();
        menu = first;
    }

    static Paused asleep(Bedside bedside) {
        return new Paused(bedside, "", true);
    }

    @Override
    public State state() {
        return asleep ? State.SLEEPING : State.PAUSED;
    }

    @Override
    public void resume() {
        if (!announced) {
            announced = true;
            bedside.voice.say(first.question());
            bedside.voice.setQuiet(asleep);
        }
        offer(bedside.uptime() - lastStepAt > LONGEST_INTERRUPTION_SECONDS ? first : menu);
    }

    @Override
    public Activity step() {
        lastStepAt = bedside.uptime();
        confirmingSteps += !menu.equals(first) && bedside.trials.isRunning() ? 1 : 0;
        Optional<Choice> choice = bedside.way().paused().step(bedside.now());
        if (choice.orElse(null) instanceof Choice.Made made) {
            if (!isSurging()) {
                return follow(made);
            }
            offer(confirmingSteps >= STEPS_TO_CONFIRM ? first : menu);
        } else if (choice.isPresent() || confirmingSteps >= STEPS_TO_CONFIRM) {
            offer(first);
        }
        return this;
    }

    /** The burst from an electrode that is coming off can look like any key. */
    private boolean isSurging() {
        return bedside.way().needsEeg()
                && bedside.signal().filter(MonitoredEeg::isSurging).isPresent();
    }

    private Activity follow(Choice.Made made) {
        Action action = made.option().action();
        if (action instanceof Action.Open open) {
            offer(open.menu().get());
            return this;
        }
        if (action == Command.BACK) {
            offer(first);
            return this;
        }
        bedside.voice.setQuiet(false);
        bedside.voice.play(Voice.Tone.SELECTED);
        return action == Command.CALL ? new Calling(bedside, State.PAUSED) : new Typing(bedside);
    }

    private void offer(Menu next) {
        confirmingSteps = next.equals(menu) ? confirmingSteps : 0;
        menu = next;
        bedside.dimTo(asleep && next.equals(first) ? DIMMED_FOR_SLEEP : DIMMED);
        bedside.way().paused().offer(next, next.equals(first) ? Stakes.WAKING : Stakes.CONFIRMING, bedside.now());
    }

    @Override
    public void leave() {
        bedside.voice.setQuiet(false);
    }

    @Override
    public Prompt prompt() {
        Prompt prompt = Prompt.of(menu, "");
        return news.isEmpty() || !menu.equals(first) ? prompt : new Prompt(news, "", prompt.legend());
    }
}
