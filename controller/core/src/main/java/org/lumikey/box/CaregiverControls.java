package org.lumikey.box;

import org.lumikey.spell.Action;
import org.lumikey.spell.Mode;

/**
 * What a caregiver's button and web page do. Someone who sees a seizure may hammer the button or hold it down, so
 * neither of those ever lights the panel: only a press after a calm interval does.
 */
final class CaregiverControls {
    private static final String OFFER = "To calibrate, let go of the button and press it once more.";
    private static final int CALM_STEPS = 25;
    private static final int STEPS_TO_CONFIRM = 150;

    private final Bedside bedside;
    private final LifeCycle cycle;
    private final CannotCallAlarm cannotCall;
    private int stepsSincePress = CALM_STEPS;
    private int stepsToConfirm;

    CaregiverControls(Bedside bedside, LifeCycle cycle, CannotCallAlarm cannotCall) {
        this.bedside = bedside;
        this.cycle = cycle;
        this.cannotCall = cannotCall;
    }

    void step() {
        stepsSincePress = Math.min(CALM_STEPS, stepsSincePress + 1);
        if (stepsToConfirm > 0 && --stepsToConfirm == 0) {
            cycle.setStopped(LifeCycle.STOPPED);
        }
    }

    void apply(Input input) {
        if (input instanceof Input.Command command) {
            obey(command);
        } else if (input instanceof Input.Brightness brightness) {
            bedside.changeProfile(profile -> profile.withBrightnessPercent(brightness.percent()));
            cycle.interrupt();
        } else if (input instanceof Input.Phrases phrases) {
            bedside.changePhrases(phrases.phrases());
        } else if (input instanceof Input.Screening screening) {
            bedside.changeProfile(profile -> profile.withScreened(screening.passed()));
        } else if (input instanceof Input.ChangeMode change) {
            changeMode(change.mode());
        }
    }

    private void obey(Input.Command command) {
        switch (command) {
            case BUTTON -> press();
            case BUTTON_HELD -> offerCalibration();
            case ACKNOWLEDGE -> acknowledge();
            case CALIBRATE -> start(Calibrating.of(bedside, false));
            case SURVEY -> start(Calibrating.of(bedside, true));
            case PAUSE -> pause();
            case RESUME -> start(new Typing(bedside));
            case CLEAR -> clear();
        }
    }

    private void press() {
        boolean calm = stepsSincePress >= CALM_STEPS;
        stepsSincePress = 0;
        if (bedside.ringer.isRinging()) {
            acknowledge();
        } else if (stepsToConfirm > 0) {
            start(Calibrating.of(bedside, false));
        } else if (cycle.isStopped() && calm) {
            start(new Paused(bedside));
        } else {
            cycle.setStopped(LifeCycle.STOPPED);
            cannotCall.reset();
            cycle.switchTo(new Paused(bedside));
        }
    }

    private void offerCalibration() {
        if (cycle.isStopped()) {
            stepsToConfirm = STEPS_TO_CONFIRM;
            cycle.setStopped(OFFER);
        }
    }

    private void acknowledge() {
        if (cycle.activity() instanceof Calling calling) {
            cycle.switchTo(calling.answered());
        } else if (cannotCall.isRinging()) {
            cannotCall.acknowledge();
        }
    }

    private void pause() {
        if (!(cycle.activity() instanceof Calling || cycle.activity() instanceof Paused)) {
            cycle.switchTo(new Paused(bedside));
        }
    }

    private void clear() {
        bedside.composer.perform(Action.Command.CLEAR, 1);
        if (cycle.activity() instanceof Typing) {
            cycle.switchTo(new Typing(bedside));
        }
    }

    private void start(Activity next) {
        stepsToConfirm = 0;
        cycle.setStopped(null);
        cannotCall.reset();
        cycle.switchTo(next);
    }

    private void changeMode(Mode mode) {
        if (cycle.activity() instanceof Calling) {
            tryMode(mode);
            return;
        }
        boolean typing = cycle.activity() instanceof Typing;
        cycle.replace(() -> {
            tryMode(mode);
            return typing ? new Typing(bedside) : new Paused(bedside);
        });
    }

    private void tryMode(Mode mode) {
        try {
            bedside.changeMode(mode);
        } catch (IllegalArgumentException e) {
            bedside.voice.say("That mode cannot be used. " + e.getMessage());
        }
    }
}
