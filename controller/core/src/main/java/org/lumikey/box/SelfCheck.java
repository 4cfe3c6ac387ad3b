package org.lumikey.box;

import org.lumikey.view.State;

/** The moment after power-on, in which the devices start and report their faults. The LEDs are dark. */
final class SelfCheck implements Activity {
    private static final int STEPS = 20;

    private final Bedside bedside;
    private int steps;

    SelfCheck(Bedside bedside) {
        this.bedside = bedside;
    }

    @Override
    public State state() {
        return State.SELF_CHECK;
    }

    @Override
    public void resume() {
        if (steps == 0) {
            steps++;
            bedside.voice.say(bedside.texts.get("status.starting"));
        }
    }

    @Override
    public Activity step() {
        return ++steps < STEPS ? this : next();
    }

    Activity next() {
        return bedside.way().needsEeg() ? new ElectrodeCheck(bedside) : new Paused(bedside);
    }

    @Override
    public void leave() {}

    @Override
    public Prompt prompt() {
        return Prompt.of(bedside.texts.get("status.starting"));
    }
}
