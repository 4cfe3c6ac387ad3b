package org.lumikey.spell;

import org.jspecify.annotations.Nullable;

/**
 * The message being written.
 *
 * @param text what has been typed
 * @param softSpace whether a completed word ends the text: the next word gets a space before it, and a closing mark
 *     does not
 * @param undo the draft before a step that BACKSPACE takes back whole, such as a completion
 * @param previousLine what was last spoken or cleared, which BACKSPACE brings back whenever the text is empty
 */
public record Draft(
        String text,
        boolean softSpace,
        @Nullable Draft undo,
        @Nullable Draft previousLine) {
    /** More than one, because stray letters may themselves be spoken or cleared by mistake. */
    private static final int LINES_KEPT = 3;

    /** The marks that follow a word without a space. */
    public static final String CLOSING_MARKS = ".,?!:;'";

    /** A draft with no line before it. */
    public Draft(String text, boolean softSpace, @Nullable Draft undo) {
        this(text, softSpace, undo, null);
    }

    /** A draft that holds this text. */
    public static Draft of(String text) {
        return new Draft(text, false, null);
    }

    /** The text as the display shows it, and as the language model sees it. */
    public String shown() {
        return softSpace ? text + " " : text;
    }

    /** With one more character. */
    public Draft type(char symbol) {
        boolean attaches = symbol == ' ' || CLOSING_MARKS.indexOf(symbol) >= 0;
        return withText((attaches ? text : shown()) + symbol);
    }

    /** With the last word finished. */
    public Draft complete(String rest) {
        return new Draft(text + rest, true, withText(text), previousLine);
    }

    /** With other text in its place, in one step that BACKSPACE takes back. */
    public Draft replace(String newText, boolean newSoftSpace) {
        return new Draft(newText, newSoftSpace, this, previousLine);
    }

    /** Without its last word, in one step that BACKSPACE takes back. */
    public Draft deleteWord() {
        return text.isEmpty()
                ? this
                : replace(text.substring(0, text.stripTrailing().lastIndexOf(' ') + 1), false);
    }

    /** Empty, though BACKSPACE brings the text back, even after other letters have been typed and deleted. */
    public Draft newLine() {
        return text.isEmpty() ? this : new Draft("", false, null, lastLines(LINES_KEPT));
    }

    /** With the last step taken back. */
    public Draft delete() {
        if (undo != null) {
            return undo;
        }
        if (text.isEmpty()) {
            return previousLine == null ? this : previousLine;
        }
        return withText(text.substring(0, text.offsetByCodePoints(text.length(), -1)));
    }

    private Draft withText(String newText) {
        return new Draft(newText, false, null, previousLine);
    }

    private Draft lastLines(int count) {
        return new Draft(
                text, softSpace, null, count > 1 && previousLine != null ? previousLine.lastLines(count - 1) : null);
    }
}
