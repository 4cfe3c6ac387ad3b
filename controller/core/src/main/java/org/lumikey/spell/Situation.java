package org.lumikey.spell;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that a speller needs to know.
 *
 * @param draft the message so far
 * @param doubt the probability that the person wants to take the last step back
 * @param phrases the person's own; see {@link PhraseBook}
 * @param lastAction what they did last, or null
 */
public record Situation(
        Draft draft,
        double doubt,
        List<String> phrases,
        @Nullable Action lastAction) {
    /** Before any selection. */
    public Situation(Draft draft, double doubt, List<String> phrases) {
        this(draft, doubt, phrases, null);
    }
}
