package org.lumikey.sim;

/**
 * The next step towards a message.
 *
 * @param label a character, or {@code space}, {@code delete}, {@code speak} or {@code complete}
 */
record Want(String label) {
    static final Want DELETE = new Want("delete");
    static final Want SPEAK = new Want("speak");
    static final Want COMPLETE = new Want("complete");

    static Want symbol(char symbol) {
        return new Want(symbol == ' ' ? "space" : String.valueOf(symbol));
    }

    boolean isLetter() {
        return label.length() == 1 && Character.isLetter(label.charAt(0));
    }

    boolean isDigit() {
        return Character.isDigit(label.charAt(0));
    }

    boolean isMark() {
        return label.length() == 1 && !isLetter() && !isDigit();
    }
}
