package org.lumikey.box;

import org.lumikey.view.Event;
import org.lumikey.view.State;

/** The patient has called. It rings, with the LEDs dark and whatever becomes of the EEG, until someone answers. */
final class Calling implements Activity {

    private final Bedside bedside;
    private final State from;
    private final String words;
    private boolean announced;

    Calling(Bedside bedside, State from) {
        this(bedside, from, "");
    }

    /** Names what the patient needs before anything else, unless that is empty. */
    Calling(Bedside bedside, State from, String need) {
        String calling = bedside.texts.get("call.calling") + " " + bedside.texts.get("call.answer");
        words = need.isEmpty() ? calling : need + ". " + calling;
        this.bedside = bedside;
        this.from = from;
    }

    /** Back to where the patient was, so that they can say what they need. */
    Activity answered() {
        return from == State.TYPING ? new Typing(bedside) : new Paused(bedside);
    }

    @Override
    public State state() {
        return State.CALLING;
    }

    @Override
    public void resume() {
        if (!announced) {
            announced = true;
            bedside.ringer.ring(words);
            bedside.emit(new Event.Called());
        }
    }

    @Override
    public Activity step() {
        return this;
    }

    @Override
    public void leave() {
        bedside.ringer.silence();
    }

    @Override
    public Prompt prompt() {
        return Prompt.of(words);
    }
}
