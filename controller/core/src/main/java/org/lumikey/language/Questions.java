package org.lumikey.language;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Tells a question from a statement by its first words, as in the example sentences that it was given. */
final class Questions {
    private static final double USUAL_SHARE = 0.1;
    private static final double MOST_SHARE = 0.9;
    private static final int OPENING_WORDS = 2;

    /** For each opening, the number of sentences and the number of questions among them. */
    private final Map<List<String>, int[]> openings = new HashMap<>();

    private final WordContext start;

    Questions(WordContext start, List<String> examples) {
        this.start = start;
        for (String example : examples) {
            List<String> words = start.words(example);
            for (int length = 1; length <= Math.min(OPENING_WORDS, words.size()); length++) {
                int[] counts = openings.computeIfAbsent(words.subList(0, length), opening -> new int[2]);
                counts[0]++;
                counts[1] += example.endsWith("?") ? 1 : 0;
            }
        }
    }

    /** Whether a mark has opened a question, as in Spanish, and none has closed it. */
    static boolean isOpen(String message) {
        return message.lastIndexOf(WordContext.OPENS_QUESTION) > message.lastIndexOf('?');
    }

    /** The probability that the message's last sentence is a question, judged by its last clause. */
    double probability(String message) {
        if (isOpen(message)) {
            return MOST_SHARE;
        }
        int clause = ".?!,".chars().map(message::lastIndexOf).max().orElse(-1) + 1;
        List<String> words = start.words(message.substring(clause));
        double share = USUAL_SHARE;
        for (int length = 1; length <= Math.min(OPENING_WORDS, words.size()); length++) {
            int[] counts = openings.getOrDefault(words.subList(0, length), new int[2]);
            share = (counts[1] + share) / (counts[0] + 1);
        }
        return Math.max(0.03, Math.min(MOST_SHARE, share));
    }
}
