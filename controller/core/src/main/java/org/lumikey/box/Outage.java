package org.lumikey.box;

import org.lumikey.view.State;

/**
 * Why the LEDs are dark and the patient can neither type nor call.
 *
 * @param state {@code WAITING} for a fault, or {@code STOPPED} when it is on purpose
 * @param advice what a caregiver should do
 * @param quietSeconds how long it may last without a word
 * @param patientSeconds how long before the bell is rung
 */
record Outage(State state, String advice, double quietSeconds, double patientSeconds) {
    static Outage fault(String advice) {
        return new Outage(State.WAITING, advice, 5, 20);
    }

    /** A fault before the box has been of use, when a caregiver is probably still putting the electrodes on. */
    static Outage settingUp(String advice) {
        return new Outage(State.WAITING, advice, 5, 120);
    }

    static Outage stopped(String advice) {
        return new Outage(State.STOPPED, advice, 0, 600);
    }
}
