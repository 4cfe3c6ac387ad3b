package org.lumikey.box;

import org.lumikey.view.State;

/** What the box is doing with the person. While the box waits or is stopped, its activity is dark and gets no steps. */
interface Activity {
    State state();

    /** Begins, or carries on after an interruption, which voids any trial. */
    void resume();

    /** Takes one step, and gives the activity for the next: usually this one. */
    Activity step();

    /** Ends for good. */
    void leave();

    /** What it puts on the display beside the message. */
    Prompt prompt();
}
