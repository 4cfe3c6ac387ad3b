package org.lumikey.box;

import org.lumikey.view.State;

/**
 * Why the LEDs are dark and the patient can neither type nor call.
 *
 * @param state {@code WAITING} for a fault, or {@code STOPPED} when it is on purpose
 * @param advice what a caregiver should do
 * @param quietSeconds how long it may last before the advice is spoken
 */
record Outage(State state, String advice, double quietSeconds) {
    static Outage fault(String advice) {
        return new Outage(State.WAITING, advice, 5);
    }

    static Outage stopped(String advice) {
        return new Outage(State.STOPPED, advice, 0);
    }

    /** The few seconds after the button has answered the bell, which leave the state as it is. */
    static Outage answered(State state, String advice) {
        return new Outage(state, advice, Double.POSITIVE_INFINITY);
    }
}
