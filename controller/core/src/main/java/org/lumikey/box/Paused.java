package org.lumikey.box;

import java.util.Optional;
import org.lumikey.choose.Choice;
import org.lumikey.decode.Trial.Stakes;
import org.lumikey.speech.Voice;
import org.lumikey.spell.Action;
import org.lumikey.spell.Action.Command;
import org.lumikey.spell.Menu;
import org.lumikey.view.State;

/**
 * Rest. Only the keys to wake and to call flicker, dimly, and each needs a different key after it, because one
 * detection alone is wrong too often over a night. Nothing sounds until the second, so a false first key wakes nobody.
 */
final class Paused implements Activity {
    private static final double DIMMED = 0.5;
    private static final double SECONDS_TO_CONFIRM = 10;

    private final Bedside bedside;
    private final String news;
    private final Menu first;
    private Menu menu;
    private double confirmBy = Double.POSITIVE_INFINITY;
    private boolean announced;

    Paused(Bedside bedside) {
        this(bedside, "");
    }

    /** Shows some news, such as the result of a calibration, in place of the usual instruction. */
    Paused(Bedside bedside, String news) {
        this.bedside = bedside;
        this.news = news;
        first = bedside.way().speller().pausedMenu();
        menu = first;
    }

    @Override
    public State state() {
        return State.PAUSED;
    }

    @Override
    public void resume() {
        if (!announced) {
            announced = true;
            bedside.voice.say(first.question());
        }
        menu = first;
        confirmBy = Double.POSITIVE_INFINITY;
        bedside.dimTo(DIMMED);
        bedside.way().paused().offer(first, Stakes.WAKING, bedside.now());
    }

    @Override
    public Activity step() {
        Optional<Choice> choice = bedside.way().paused().step(bedside.now());
        if (choice.orElse(null) instanceof Choice.Made made) {
            return follow(made);
        }
        if (choice.isPresent() || bedside.now() >= confirmBy) {
            resume();
        }
        return this;
    }

    private Activity follow(Choice.Made made) {
        Action action = made.option().action();
        if (action instanceof Action.Open open) {
            menu = open.menu().get();
            confirmBy = bedside.now() + SECONDS_TO_CONFIRM;
            bedside.way().paused().offer(menu, Stakes.CONFIRMING, bedside.now());
            return this;
        }
        if (action == Command.BACK) {
            resume();
            return this;
        }
        bedside.voice.play(Voice.Tone.SELECTED);
        return action == Command.CALL ? new Calling(bedside, State.PAUSED) : new Typing(bedside);
    }

    @Override
    public void leave() {}

    @Override
    public Prompt prompt() {
        Prompt prompt = Prompt.of(menu, "");
        return news.isEmpty() || !menu.equals(first) ? prompt : new Prompt(news, "", prompt.legend());
    }
}
