package org.lumikey.box;

/**
 * Measures whether the patient can call by what the box achieves, not by a list of faults. All time counts against the
 * box unless it is confirmed: by six seconds of reliable signal with the keys lit and no break, or by a selection from
 * such a signal. So a fault that nobody foresaw shows here too.
 */
final class ListeningTime {
    /** Long enough for most people to select a key. */
    private static final double LIT_SECONDS_TO_CONFIRM = 6;

    /** Lost time is forgiven at this rate, so losing more than a fifth of all time adds up. */
    private static final double FORGIVEN_PER_SECOND = 0.25;

    private static final double MOST_LOST_SECONDS = 20;

    /** Also the time that a box is given to start listening after it is switched on. */
    private static final double MOST_UNCONFIRMED_SECONDS = 45;

    private static final double SECONDS_TO_RECOVER = 10;

    private double lost;
    private double unconfirmed;
    private double lit;
    private double confirmedSinceBreak;
    private boolean everConfirmed;

    /**
     * Counts one step.
     *
     * @param elapsed its length, with any gap before it
     * @param received the part of that for which the box had a signal and was offering a way to call
     * @param listening whether the keys were lit and the signal was reliable
     */
    void count(double elapsed, double received, boolean listening) {
        lost = Math.min(mostLost(), lost + Math.max(0, elapsed - received));
        unconfirmed += received;
        lit += listening ? received : 0;
        if (lit >= LIT_SECONDS_TO_CONFIRM) {
            confirm();
        }
    }

    /** The time since the last break or confirmation has been of use. */
    void confirm() {
        lost = Math.max(0, lost - FORGIVEN_PER_SECOND * unconfirmed);
        confirmedSinceBreak += unconfirmed;
        unconfirmed = 0;
        lit = 0;
        if (!everConfirmed) {
            everConfirmed = true;
            forgiveHalf();
        }
    }

    /** A fault has voided the trial, so the time that was not yet confirmed is lost. */
    void breakOff() {
        lost = Math.min(mostLost(), lost + unconfirmed);
        unconfirmed = 0;
        lit = 0;
        confirmedSinceBreak = 0;
    }

    /** Whether the patient has been without the means to call for too long. */
    boolean isOverdue() {
        return lost >= mostLost() || lost + unconfirmed >= MOST_UNCONFIRMED_SECONDS;
    }

    /** Whether listening has lasted, and is making up for what was lost. */
    boolean hasRecovered() {
        return confirmedSinceBreak >= SECONDS_TO_RECOVER && lost < 0.9 * MOST_LOST_SECONDS && !isOverdue();
    }

    /** Leaves room for a brief loss after a recovery, though a relapse is still noticed early. */
    void forgiveHalf() {
        lost = Math.min(lost, MOST_LOST_SECONDS / 2);
    }

    /** Starts afresh, after time in which the box was not meant to listen. */
    void reset() {
        breakOff();
        lost = 0;
    }

    private double mostLost() {
        return everConfirmed ? MOST_LOST_SECONDS : MOST_UNCONFIRMED_SECONDS;
    }
}
