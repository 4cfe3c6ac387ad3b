package org.lumikey.box;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import org.lumikey.choose.Choice;
import org.lumikey.decode.Trial.Stakes;
import org.lumikey.eeg.quality.Contact;
import org.lumikey.speech.Voice;
import org.lumikey.spell.Action;
import org.lumikey.spell.Action.Command;
import org.lumikey.spell.Menu;
import org.lumikey.view.Event;
import org.lumikey.view.State;

/** Offers the speller's menus one after another, and acts on each selection. */
final class Typing implements Activity {
    /** A selection is taken to be right, and learned from, once this many more have left it standing. */
    private static final int SELECTIONS_TO_STAND = 2;

    /** So many rejections in a row lead back a menu, which is the only way back when there are just two keys. */
    private static final int REJECTIONS_TO_GO_BACK = 2;

    /** So many lead back to the first menu, from which a call is never far. */
    private static final int REJECTIONS_TO_START_AGAIN = 4;

    private final Bedside bedside;
    private final TypingAids aids;
    private final Deque<Menu> earlier = new ArrayDeque<>();
    private final Deque<Runnable> unlearned = new ArrayDeque<>();
    private Menu menu;
    private Prompt prompt;
    private int restingSteps;
    private int rejections;

    Typing(Bedside bedside) {
        this.bedside = bedside;
        aids = new TypingAids(bedside);
        menu = firstMenu();
        prompt = Prompt.of("");
    }

    @Override
    public State state() {
        return State.TYPING;
    }

    @Override
    public void resume() {
        offer(earlier.isEmpty() ? firstMenu() : menu);
    }

    @Override
    public Activity step() {
        Optional<Choice> choice = bedside.way().typing().step(bedside.now());
        if (choice.orElse(null) instanceof Choice.Made made) {
            return select(made);
        }
        if (++restingSteps >= Box.steps(bedside.tuning.restSeconds())) {
            return new Paused(bedside);
        }
        if (choice.isPresent()) {
            bedside.emit(new Event.Rejected());
            bedside.voice.play(Voice.Tone.REJECTED);
            boolean goesBack = ++rejections % REJECTIONS_TO_GO_BACK == 0 && !earlier.isEmpty();
            restingSteps = goesBack ? 0 : restingSteps;
            while (rejections >= REJECTIONS_TO_START_AGAIN && earlier.size() > 1) {
                earlier.pop();
            }
            offer(goesBack ? earlier.pop() : menu);
        }
        return this;
    }

    private Activity select(Choice.Made made) {
        restingSteps = 0;
        rejections = 0;
        if (bedside.signal().filter(eeg -> eeg.contact() == Contact.RELIABLE).isPresent()) {
            bedside.listening.confirm();
        }
        bedside.emit(new Event.Selected(made.option().key().name()));
        bedside.voice.play(Voice.Tone.SELECTED);
        learn(made);
        Action action = made.option().action();
        if (action == Command.SLEEP) {
            return Paused.asleep(bedside);
        }
        if (action == Command.PAUSE) {
            return new Paused(bedside);
        }
        if (action == Command.CALL) {
            return new Calling(bedside, State.TYPING);
        }
        if (action instanceof Action.CallFor call) {
            aids.perform(action, made.confidence());
            return new Calling(bedside, State.TYPING, call.need());
        }
        if (action instanceof Action.Open open) {
            earlier.push(menu);
            offer(open.menu().get());
        } else if (action == Command.BACK) {
            offer(earlier.isEmpty() ? menu : earlier.pop());
        } else {
            aids.perform(action, made.confidence());
            earlier.clear();
            offer(firstMenu());
        }
        return this;
    }

    private void learn(Choice.Made made) {
        Action action = made.option().action();
        if (action == Command.DELETE || action == Command.BACK) {
            unlearned.clear();
        } else if (bedside.tuning.learning()) {
            unlearned.addLast(made.learn());
            if (unlearned.size() > SELECTIONS_TO_STAND) {
                unlearned.removeFirst().run();
            }
        }
    }

    private Menu firstMenu() {
        return bedside.way().speller().menu(bedside.composer.situation(bedside.phrases()));
    }

    private void offer(Menu next) {
        menu = next;
        prompt = Prompt.of(next, bedside.texts.get("status.typing"));
        bedside.dimTo(1);
        bedside.way().typing().offer(next, Stakes.TYPING, bedside.now());
    }

    @Override
    public void leave() {
        bedside.keepLearning();
    }

    @Override
    public Prompt prompt() {
        return prompt;
    }
}
