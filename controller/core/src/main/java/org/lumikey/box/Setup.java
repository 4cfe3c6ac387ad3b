package org.lumikey.box;

import java.util.List;
import org.lumikey.choose.Tuning;
import org.lumikey.spell.Mode;
import org.lumikey.store.Profile;
import org.lumikey.view.State;

/**
 * All that the box knows when it starts. With its EEG and its inputs, this decides every selection.
 *
 * @param tuning how typing is done
 * @param mode the way of typing
 * @param profile the person's
 * @param phrases the person's
 * @param text their unfinished message
 * @param start the self-check, or {@code PAUSED} or {@code TYPING} to skip the opening checks
 * @param realLeds whether a person could see the flicker, so that screening must be on record
 * @param photodiodeKey the key that a photodiode faces, or empty
 * @param equipment what is fitted
 */
public record Setup(
        Tuning tuning,
        Mode mode,
        Profile profile,
        List<String> phrases,
        String text,
        State start,
        boolean realLeds,
        String photodiodeKey,
        Equipment equipment) {
    /** For a box that may use any mode. */
    public Setup(
            Tuning tuning,
            Mode mode,
            Profile profile,
            List<String> phrases,
            String text,
            State start,
            boolean realLeds,
            String photodiodeKey) {
        this(tuning, mode, profile, phrases, text, start, realLeds, photodiodeKey, Equipment.ALL);
    }

    /** The same person and devices, typing in another way. */
    public Setup with(Tuning otherTuning, Mode otherMode, State otherStart) {
        return new Setup(
                otherTuning, otherMode, profile, phrases, text, otherStart, realLeds, photodiodeKey, equipment);
    }

    /** For a simulated person with no phrases and no text. */
    public static Setup simulated(Tuning tuning, Mode mode, Profile profile, State start) {
        return new Setup(tuning, mode, profile, List.of(), "", start, false, "");
    }
}
