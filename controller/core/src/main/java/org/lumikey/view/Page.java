package org.lumikey.view;

import java.util.List;

/**
 * What the patient's display shows. It does not change during a trial.
 *
 * @param message the text so far
 * @param completion the rest of the word that ENTER would accept, or empty
 * @param lastSelection what the last selection meant, or empty
 * @param status one plain sentence on what is happening or what to do
 * @param legend what the keys stand for when that is not what is printed on them, or a cue; often empty
 */
public record Page(String message, String completion, String lastSelection, String status, List<Entry> legend) {
    /**
     * One key's meaning for now.
     *
     * @param key the name printed on the key
     * @param meaning what selecting it does
     */
    public record Entry(String key, String meaning) {}

    /** Copies the legend. */
    public Page {
        legend = List.copyOf(legend);
    }
}
