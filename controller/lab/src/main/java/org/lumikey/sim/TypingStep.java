package org.lumikey.sim;

/**
 * The next step towards a message.
 *
 * @param label a character; {@code space}, {@code delete} or {@code speak}; a word in a legend; or a suggestion's key
 * @param isSuggestion whether the label is a key
 */
record TypingStep(String label, boolean isSuggestion) {
    static final TypingStep DELETE = new TypingStep("delete", false);
    static final TypingStep SPEAK = new TypingStep("speak", false);

    static TypingStep symbol(char symbol) {
        return new TypingStep(symbol == ' ' ? "space" : String.valueOf(symbol), false);
    }

    static TypingStep suggestionOn(String key) {
        return new TypingStep(key, true);
    }

    boolean isLetter() {
        return label.length() == 1 && Character.isLetter(label.charAt(0)) && !isBeyondAscii();
    }

    /** Whether it is found among the accents. */
    boolean isBeyondAscii() {
        return label.chars().anyMatch(symbol -> symbol > '~');
    }

    boolean isDigit() {
        return Character.isDigit(label.charAt(0));
    }

    boolean isMark() {
        return label.length() == 1 && !isLetter() && !isDigit() && !isBeyondAscii();
    }
}
