package org.lumikey.decode;

/** A finished trial that its decoder can still learn from. One that is dropped teaches nothing. */
@FunctionalInterface
public interface Lesson {
    /** The lesson of a decoder that does not learn. */
    Lesson NONE = (target, cued) -> {};

    /**
     * Tells the decoder which target was watched.
     *
     * @param cued true if the person was told where to look, false if it is a selection that they let stand
     */
    void teach(int target, boolean cued);
}
