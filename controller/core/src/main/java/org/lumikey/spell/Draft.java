package org.lumikey.spell;

import org.jspecify.annotations.Nullable;

/**
 * The message being written.
 *
 * @param text what has been typed
 * @param softSpace whether a completed word ends the text: the next word gets a space before it, and a closing mark
 *     does not
 * @param undo the draft before a step that BACKSPACE takes back whole: a completion, speaking or clearing
 */
public record Draft(
        String text, boolean softSpace, @Nullable Draft undo) {
    /** The marks that follow a word without a space. */
    public static final String CLOSING_MARKS = ".,?!:;'";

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
        return of((attaches ? text : shown()) + symbol);
    }

    /** With the last word finished. */
    public Draft complete(String rest) {
        return new Draft(text + rest, true, of(text));
    }

    /** With other text in its place, in one step that BACKSPACE takes back. */
    public Draft replace(String newText, boolean newSoftSpace) {
        return new Draft(newText, newSoftSpace, new Draft(text, softSpace, null));
    }

    /** Empty, though one BACKSPACE brings the text back. */
    public Draft newLine() {
        return text.isEmpty() ? this : new Draft("", false, new Draft(text, softSpace, null));
    }

    /** With the last step taken back. */
    public Draft delete() {
        if (undo != null) {
            return undo;
        }
        return text.isEmpty() ? this : of(text.substring(0, text.offsetByCodePoints(text.length(), -1)));
    }
}
