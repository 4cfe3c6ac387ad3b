package org.lumikey.spell;

/** A way of typing: which keys are on offer, and what each means. */
public interface Speller {
    /** The first choice towards the next action. */
    Menu menu(Situation situation);

    /** The choice on offer while the box is paused: wake it, or call. */
    Menu pausedMenu();
}
