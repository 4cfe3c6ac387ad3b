package org.lumikey.box;

import org.jspecify.annotations.Nullable;

/** Where the loop gets its {@link Input}s. */
@FunctionalInterface
public interface Inputs {
    /**
     * The next input that is due, or null.
     *
     * @param samples how many the box has had, gaps included; a replay gives each input back at the same count
     */
    @Nullable
    Input poll(long samples);

    /** Is told of an input that the loop made itself, so that a journal can hold it. */
    default void note(long samples, Input input) {}
}
