package org.lumikey.spell;

import java.util.Arrays;
import org.lumikey.language.LanguageModel;

/** How likely each next step is, as weights relative to a total of 1 for carrying on with the message. */
final class Forecast {
    private final double[] next;
    private final double delete;

    Forecast(LanguageModel language, Situation situation) {
        Draft draft = situation.draft();
        next = language.next(draft.shown());
        if (draft.softSpace()) {
            // The space after a completed word is only a suggestion: a mark or the end may come in its place.
            double[] unspaced = language.next(draft.text());
            Arrays.setAll(next, symbol -> next[symbol] * unspaced[LanguageModel.SPACE]);
            next[LanguageModel.OTHER] += unspaced[LanguageModel.OTHER];
            next[LanguageModel.END] += unspaced[LanguageModel.END];
            double total = Arrays.stream(next).sum();
            Arrays.setAll(next, symbol -> next[symbol] / total);
        }
        delete = situation.doubt() / (1 - situation.doubt());
    }

    /** Of a capital from A to Z. */
    double letter(char letter) {
        return next[letter - 'A'];
    }

    double space() {
        return next[LanguageModel.SPACE];
    }

    /** Of any mark or digit. */
    double other() {
        return next[LanguageModel.OTHER];
    }

    /** Of the message being finished. */
    double end() {
        return next[LanguageModel.END];
    }

    double delete() {
        return delete;
    }
}
