package org.lumikey.decode.bayes;

/** The rival accounts of what a response looks like. The decoder averages over them; see {@link Credence}. */
enum Outlook {
    /** Any pattern and phase, weaker than is typical. */
    FAINT,
    /** Any pattern and phase. */
    TYPICAL,
    /** Any pattern and phase, stronger than is typical. */
    STRONG,
    /** This person's pattern over the scalp and strength of each harmonic, at any phase. */
    PATTERN,
    /** This person's pattern, strength and phase. */
    LOCKED;

    static final int COUNT = values().length;

    /** Its place in an array of one number for each outlook. */
    @SuppressWarnings("EnumOrdinal") // Such arrays are never stored, and an EnumMap would box in the inner loop.
    int index() {
        return ordinal();
    }
}
