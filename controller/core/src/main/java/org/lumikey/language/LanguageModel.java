package org.lumikey.language;

import java.util.Map;
import java.util.Optional;

/** The prior for what is typed next, in any letter case. An instance belongs to one person and one thread. */
public interface LanguageModel {
    /** In the result of {@link #next}, A to Z come first, and then the space. */
    int SPACE = 26;

    /** Any mark or digit. */
    int OTHER = 27;

    /** The end of the message. */
    int END = 28;

    /** English, with nothing yet learned. */
    static LanguageModel english() {
        return new English();
    }

    /** A model that finds everything equally likely, completes nothing and learns nothing. */
    static LanguageModel none() {
        return new Uniform();
    }

    /** A new array with the probability of each thing that may follow. None is zero. */
    double[] next(String message);

    /** The end of the word being typed, if one is likely enough to be worth reading. */
    Optional<Completion> complete(String message);

    /** Takes in a finished message. */
    void learn(String message);

    /** The person's words, pairs and triples, for their profile. At most 12,000 are kept. */
    Map<String, Integer> learned();

    /** Takes back what {@link #learned} gave. */
    void restore(Map<String, Integer> learned);
}
