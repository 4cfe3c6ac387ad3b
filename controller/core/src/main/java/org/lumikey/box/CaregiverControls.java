package org.lumikey.box;

import java.util.function.Supplier;
import org.lumikey.spell.Action;
import org.lumikey.spell.Mode;
import org.lumikey.view.State;

/**
 * What a caregiver's button and web page do. Someone who sees a seizure may hammer the button or hold it down, so
 * neither ever lights the panel: a press that would light it takes effect only once it has proved to be a single,
 * short one. On the page, only {@link Input.Command#RESTART_LIGHTS} ends a stop, and only an acknowledgement a call.
 */
final class CaregiverControls {
    private static final double CALM_SECONDS = 2.5;
    private static final double OFFER_SECONDS = 15;

    /** Longer than the three seconds after which a held button is reported. */
    private static final double SINGLE_PRESS_SECONDS = 3.5;

    /** What the last use of the button has left waiting. */
    private enum Pending {
        NOTHING,
        /** The bell was answered, and the lights may come back. */
        CARRY_ON,
        RESTART,
        /** A calibration is on offer, and lapses unless the button is pressed. */
        OFFER,
        CALIBRATE
    }

    private final Bedside bedside;
    private final LifeCycle cycle;
    private final CannotCallAlarm cannotCall;
    private Pending pending = Pending.NOTHING;
    private double secondsSinceButton = CALM_SECONDS;
    private boolean buttonJustUsed;

    CaregiverControls(Bedside bedside, LifeCycle cycle, CannotCallAlarm cannotCall) {
        this.bedside = bedside;
        this.cycle = cycle;
        this.cannotCall = cannotCall;
    }

    /** Takes a step of so many seconds. The one in which the button was used is not counted, as it may hold a gap. */
    void step(double seconds) {
        secondsSinceButton += buttonJustUsed ? 0 : seconds;
        buttonJustUsed = false;
        if (secondsSinceButton < (pending == Pending.OFFER ? OFFER_SECONDS : SINGLE_PRESS_SECONDS)) {
            return;
        }
        switch (pending) {
            case NOTHING -> {}
            case CARRY_ON -> cycle.setJustAnswered(false);
            case RESTART -> restartLights();
            case OFFER -> stop(bedside.texts.get("stop.by-button"));
            case CALIBRATE -> {
                restartLights();
                begin(() -> Calibrating.of(bedside, false));
            }
        }
        pending = Pending.NOTHING;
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
            case BUTTON_HELD -> hold();
            case ACKNOWLEDGE -> acknowledge();
            case CALIBRATE -> begin(() -> Calibrating.of(bedside, false));
            case SURVEY -> begin(() -> Calibrating.of(bedside, true));
            case PAUSE -> pause();
            case RESUME -> begin(() -> new Typing(bedside));
            case CLEAR -> clear();
            case STOP -> stop(bedside.texts.get("stop.by-page"));
            case RESTART_LIGHTS -> restartLights();
            case SLEEP -> begin(() -> Paused.asleep(bedside));
            case KEY_WALK -> begin(() -> new KeyWalk(bedside));
            case CALL -> call();
        }
    }

    private void press() {
        if (bedside.ringer.isRinging()) {
            answerByButton();
        } else if (pending == Pending.OFFER) {
            pending = Pending.CALIBRATE;
            cycle.setStopAdvice(bedside.texts.get("stop.starting"));
        } else if (pending == Pending.NOTHING && isShownAsStopped() && secondsSinceButton >= CALM_SECONDS) {
            pending = Pending.RESTART;
            cycle.setStopAdvice(bedside.texts.get("stop.starting"));
        } else {
            stop(bedside.texts.get("stop.by-button"));
        }
        noteButton();
    }

    /** A press during the opening checks cannot be meant for a stop that the box has not yet announced. */
    private boolean isShownAsStopped() {
        return cycle.isStopped() && cycle.state() == State.STOPPED;
    }

    /** A seizure can ring the bell by making the electrodes noisy, so a press also stops any keys that are on offer. */
    private void answerByButton() {
        if (cycle.isStopped() || cycle.state().lightsKeys()) {
            stop(bedside.texts.get("stop.by-button"));
        } else {
            pending = Pending.CARRY_ON;
            cycle.setJustAnswered(true);
        }
        acknowledge();
    }

    private void hold() {
        stop(bedside.texts.get("stop.by-button"));
        pending = Pending.OFFER;
        cycle.setStopAdvice(bedside.texts.get("stop.offer"));
        noteButton();
    }

    private void noteButton() {
        secondsSinceButton = 0;
        buttonJustUsed = true;
    }

    private void stop(String reason) {
        pending = Pending.NOTHING;
        cycle.stop(reason);
    }

    private void restartLights() {
        if (cycle.isStopped()) {
            pending = Pending.NOTHING;
            cycle.endStop();
            begin(() -> new Paused(bedside));
        }
    }

    private void acknowledge() {
        if (cycle.activity() instanceof Calling calling) {
            cycle.switchTo(calling.answered());
        } else {
            cannotCall.acknowledge();
        }
    }

    private void pause() {
        if (!(cycle.activity() instanceof Calling || cycle.activity().state() == State.PAUSED)) {
            cycle.switchTo(new Paused(bedside));
        }
    }

    private void call() {
        if (!(cycle.activity() instanceof Calling)) {
            cycle.switchTo(new Calling(bedside, State.PAUSED));
        }
    }

    private void clear() {
        bedside.composer.perform(Action.Command.CLEAR, 1);
        if (cycle.activity() instanceof Typing) {
            cycle.switchTo(new Typing(bedside));
        }
    }

    private void begin(Supplier<Activity> next) {
        if (!cycle.isStopped() && !(cycle.activity() instanceof Calling)) {
            cycle.replace(next);
        }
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
            bedside.voice.say(bedside.texts.get("status.mode-refused", bedside.texts.translate(e.getMessage() + "")));
        }
    }
}
