package org.lumikey.box;

import org.jspecify.annotations.Nullable;
import org.lumikey.view.Event;

/**
 * Watches over a patient who cannot call. A brief outage passes in silence, a longer one is explained aloud, and one
 * that lasts rings the bell. Time on outage drains away only slowly, so a signal that keeps dropping rings it too.
 */
final class CannotCallAlarm {
    private static final double DRAINED_PER_STEP = 0.25;
    private static final double SECONDS_SILENCED = 300;

    private final Bedside bedside;
    private double heldSteps;
    private int unbrokenSteps;
    private int silencedSteps;
    private boolean ringing;
    private String said = "";

    CannotCallAlarm(Bedside bedside) {
        this.bedside = bedside;
    }

    boolean isRinging() {
        return ringing;
    }

    /** Takes a step, with the outage that is in force. */
    void step(@Nullable Outage outage) {
        silencedSteps = Math.max(0, silencedSteps - 1);
        if (outage == null) {
            heldSteps = Math.max(0, heldSteps - DRAINED_PER_STEP);
            unbrokenSteps = 0;
            said = "";
            if (ringing) {
                reset();
            }
            return;
        }
        heldSteps = Math.min(heldSteps + 1, Box.steps(outage.patientSeconds()));
        if (++unbrokenSteps > Box.steps(outage.quietSeconds())
                && !outage.advice().equals(said)
                && !ringing) {
            said = outage.advice();
            unbrokenSteps = 0;
            bedside.voice.say(said);
        }
        if (heldSteps >= Box.steps(outage.patientSeconds()) && silencedSteps == 0) {
            if (!ringing) {
                ringing = true;
                bedside.emit(new Event.Alerted());
            }
            bedside.ringer.ring("The patient cannot call. " + outage.advice());
        }
    }

    /** A caregiver has come. It rings again in five minutes if the patient still cannot call. */
    void acknowledge() {
        ringing = false;
        silencedSteps = Box.steps(SECONDS_SILENCED);
        bedside.ringer.silence();
    }

    /** Starts counting afresh, because a caregiver has just acted or the trouble is over. */
    void reset() {
        if (ringing) {
            bedside.ringer.silence();
        }
        ringing = false;
        heldSteps = 0;
        silencedSteps = 0;
    }
}
