package org.lumikey.box;

import org.jspecify.annotations.Nullable;
import org.lumikey.view.Event;

/**
 * Watches over a patient who cannot call. A brief hold passes without a word, a longer one is explained aloud, and one
 * that lasts rings the bell. Time on hold drains away only slowly, so a signal that keeps dropping rings it too.
 */
final class Vigil {
    private static final double DRAINED_PER_STEP = 0.25;
    private static final double SECONDS_SILENCED = 300;

    private final Bedside bedside;
    private double heldSteps;
    private int unbrokenSteps;
    private int silencedSteps;
    private boolean ringing;
    private String said = "";

    Vigil(Bedside bedside) {
        this.bedside = bedside;
    }

    boolean isRinging() {
        return ringing;
    }

    /** Takes a step, with the hold that is in force. */
    void step(@Nullable Hold hold) {
        silencedSteps = Math.max(0, silencedSteps - 1);
        if (hold == null) {
            heldSteps = Math.max(0, heldSteps - DRAINED_PER_STEP);
            unbrokenSteps = 0;
            said = "";
            if (ringing) {
                reset();
            }
            return;
        }
        heldSteps = Math.min(heldSteps + 1, Box.steps(hold.patientSeconds()));
        if (++unbrokenSteps > Box.steps(hold.quietSeconds()) && !hold.advice().equals(said) && !ringing) {
            said = hold.advice();
            unbrokenSteps = 0;
            bedside.voice.say(said);
        }
        if (heldSteps >= Box.steps(hold.patientSeconds()) && silencedSteps == 0) {
            if (!ringing) {
                ringing = true;
                bedside.emit(new Event.Alerted());
            }
            bedside.alarm.ring("The patient cannot call. " + hold.advice());
        }
    }

    /** A caregiver has come. It rings again in five minutes if the patient still cannot call. */
    void acknowledge() {
        ringing = false;
        silencedSteps = Box.steps(SECONDS_SILENCED);
        bedside.alarm.silence();
    }

    /** Starts counting afresh, because a caregiver has just acted or the trouble is over. */
    void reset() {
        if (ringing) {
            bedside.alarm.silence();
        }
        ringing = false;
        heldSteps = 0;
        silencedSteps = 0;
    }
}
