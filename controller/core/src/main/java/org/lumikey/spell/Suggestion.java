package org.lumikey.spell;

import java.util.Locale;
import org.lumikey.language.Continuation;

/**
 * Something that could be suggested.
 *
 * @param text the whole message, if it is taken
 * @param added what it puts at the end of the message
 * @param mends whether it first takes a wrong letter off
 * @param probability that the wanted message starts so
 */
record Suggestion(String text, String added, boolean mends, double probability) {
    static Suggestion of(Continuation continuation, Draft draft) {
        String added = continuation.added().toUpperCase(Locale.ROOT);
        String kept = draft.text().substring(0, draft.text().length() - continuation.erased());
        return new Suggestion(
                kept + added,
                draft.softSpace() ? added.stripLeading() : added,
                continuation.erased() > 0,
                continuation.probability());
    }

    Suggestion withProbability(double other) {
        return new Suggestion(text, added, mends, other);
    }

    /** The same, with what it adds in small letters. */
    Suggestion inSmallLetters() {
        String small = added.toLowerCase(Locale.ROOT);
        return new Suggestion(text.substring(0, text.length() - added.length()) + small, small, mends, probability);
    }

    String lastWord() {
        return text.substring(text.lastIndexOf(' ') + 1);
    }

    /** Whether it is one word, short enough to stand in a list of letters. */
    boolean isPlainWord() {
        return !mends
                && endsInWord()
                && parts() == 1
                && !added.startsWith(" ")
                && lastWord().length() <= 14;
    }

    boolean endsInWord() {
        return Character.isLetterOrDigit(text.charAt(text.length() - 1));
    }

    /** The message as the display would show it. */
    String shown() {
        return endsInWord() ? text + " " : text;
    }

    Action action() {
        return new Action.Accept(text, endsInWord());
    }

    /** The words and the closing mark that it adds. */
    int parts() {
        long words = added.strip().chars().filter(symbol -> symbol == ' ').count();
        boolean startsWithWord = added.chars().anyMatch(Character::isLetterOrDigit);
        return (int) words + (startsWithWord ? 1 : 0) + (endsInWord() ? 0 : 1);
    }

    /** Whether the other one starts with this one's whole words, and goes on. */
    boolean leadsTo(Suggestion other) {
        if (other.text.length() <= text.length() || !other.text.startsWith(text)) {
            return false;
        }
        char next = other.text.charAt(text.length());
        return !Character.isLetterOrDigit(next) && next != '\'';
    }
}
