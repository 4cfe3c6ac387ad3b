package org.lumikey.box;

import java.util.List;
import org.lumikey.layout.Key;
import org.lumikey.spell.Names;
import org.lumikey.view.Page;
import org.lumikey.view.State;

/** Lights each key steadily in turn and names it, which shows the person the panel and a caregiver any crossed wire. */
final class KeyWalk implements Activity {
    private static final int STEPS_PER_KEY = Box.steps(1.2);

    private final Bedside bedside;
    private final List<Key> keys;
    private int steps;

    KeyWalk(Bedside bedside) {
        this.bedside = bedside;
        keys = bedside.mode().keys();
    }

    @Override
    public State state() {
        return State.KEY_WALK;
    }

    @Override
    public void resume() {
        light();
    }

    @Override
    public Activity step() {
        if (steps + 1 == keys.size() * STEPS_PER_KEY) {
            return new Paused(bedside);
        }
        if (++steps % STEPS_PER_KEY == 0) {
            light();
        }
        return this;
    }

    @Override
    public void leave() {}

    @Override
    public Prompt prompt() {
        return new Prompt(
                bedside.texts.get("status.key-walk"),
                "",
                List.of(new Page.Entry(key().name(), bedside.texts.label("lit"))));
    }

    private Key key() {
        return keys.get(steps / STEPS_PER_KEY);
    }

    private void light() {
        bedside.dimTo(1);
        bedside.trials.highlight(key());
        bedside.voice.say(Names.ofKey(key(), bedside.texts));
    }
}
