package org.lumikey.language;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ObjDoubleConsumer;

/**
 * Predicts the next word, and from that the next character. Each source takes its share of the probability and leaves
 * the rest to the one after: the person's own messages, bedside sentences, general English, and spelling alone.
 */
final class English implements LanguageModel {
    private static final Table TABLE = new Table();
    private static final Spelling SPELLING = new Spelling(TABLE.words());
    private static final Habits BEDSIDE = bedside();

    private static final double UNKNOWN_WORDS = 0.03;

    /** Reading a completion takes about a fifth as long as a selection, so it must be expected to save more. */
    private static final double LEAST_SAVING = 0.25;

    /** The chance of typing past the very word that is wanted, without having looked at the display. */
    private static final double OVERLOOKED = 0.15;

    /** Messages are shorter than the table's sentences, so the odds of an end are multiplied by this. */
    private static final double BREVITY = 3;

    private static final double MARK_WITHIN_SENTENCE = 0.02;
    private static final double ENDS_WITH_MARK = 0.5;
    private static final double FLOOR = 1e-4;

    private Habits own = new Habits();

    private static Habits bedside() {
        Habits habits = new Habits();
        new String(Table.resource("bedside.txt"), StandardCharsets.UTF_8)
                .lines()
                .filter(line -> !line.startsWith("#"))
                .forEach(habits::learn);
        return habits;
    }

    @Override
    public double[] next(String message) {
        Context context = Context.after(message);
        int typed = context.prefix().length();
        double[] next = new double[END + 1];
        double unknown = forEachCandidate(context, (word, probability) -> {
            char symbol = word.length() == typed ? ' ' : word.charAt(typed);
            next[symbol == ' ' ? SPACE : symbol == '\'' ? OTHER : symbol - 'a'] += probability;
        });
        double[] spelt = SPELLING.next(context.prefix());
        for (int symbol = 0; symbol <= Spelling.END; symbol++) {
            next[symbol] += unknown * spelt[symbol];
        }
        if (typed > 0) {
            double odds = BREVITY * TABLE.endsSentence(context);
            double ends = next[SPACE] * odds / (1 + odds - odds / BREVITY);
            double marks = ENDS_WITH_MARK * ends + MARK_WITHIN_SENTENCE * (next[SPACE] - ends);
            next[OTHER] += marks;
            next[END] = (1 - ENDS_WITH_MARK) * ends;
            next[SPACE] -= marks + next[END];
        } else {
            betweenWords(next, message.isEmpty() ? ' ' : message.charAt(message.length() - 1));
        }
        double total = Arrays.stream(next).sum() + Double.MIN_NORMAL;
        Arrays.setAll(next, symbol -> next[symbol] / total + FLOOR);
        double floored = Arrays.stream(next).sum();
        return Arrays.stream(next).map(value -> value / floored).toArray();
    }

    /** The odds, against a word starting here, of a space, a mark or digit, and the end. They are round guesses. */
    private static void betweenWords(double[] next, char previous) {
        double[] odds =
                switch (previous) {
                    case ' ' -> new double[] {0.003, 0.015, 0.01};
                    case '.', '?', '!' -> new double[] {8, 1, 25};
                    case ',', ':', ';' -> new double[] {15, 0.3, 0.1};
                    default -> Character.isDigit(previous) ? new double[] {4, 5, 1} : new double[] {0.5, 0.3, 0.1};
                };
        double letters = Arrays.stream(next, 0, SPACE).sum();
        for (int i = 0; i < odds.length; i++) {
            next[SPACE + i] = letters * odds[i];
        }
    }

    /** Goes through the word letter by letter, because a word is less likely each time that it was passed over. */
    @Override
    public Optional<Completion> complete(String message) {
        Context context = Context.after(message);
        List<String> declined = new ArrayList<>();
        Optional<Completion> offer = Optional.empty();
        for (int typed = 1; typed <= context.prefix().length(); typed++) {
            String prefix = context.prefix().substring(0, typed);
            offer = best(context.withPrefix(prefix), declined).filter(word -> word.saving() >= LEAST_SAVING);
            offer.ifPresent(word -> declined.add(prefix + word.rest()));
        }
        return offer;
    }

    private Optional<Completion> best(Context context, List<String> declined) {
        Map<String, Double> words = new HashMap<>();
        double unknown = forEachCandidate(context, (word, probability) -> words.merge(word, probability, Double::sum));
        declined.forEach(word -> words.computeIfPresent(word, (same, probability) -> OVERLOOKED * probability));
        double total = unknown
                + words.values().stream()
                        .mapToDouble(probability -> probability)
                        .sum();
        return words.entrySet().stream()
                .filter(word -> word.getValue() > 0.01 * total && TABLE.mayOffer(word.getKey()))
                .map(word ->
                        new Completion(word.getKey().substring(context.prefix().length()), word.getValue() / total))
                .max(Comparator.comparingDouble(Completion::saving).thenComparing(Completion::rest));
    }

    /** Gives each known word with the prefix, perhaps in several parts. Returns the probability of all the others. */
    private double forEachCandidate(Context context, ObjDoubleConsumer<String> action) {
        Map<String, Double> habitual = new TreeMap<>();
        double left = BEDSIDE.addCandidates(context, own.addCandidates(context, 1, habitual), habitual);
        habitual.forEach(action::accept);
        TABLE.forEachCandidate(
                context, (word, probability) -> action.accept(word, left * (1 - UNKNOWN_WORDS) * probability));
        return left * UNKNOWN_WORDS * SPELLING.startsWith(context.prefix());
    }

    @Override
    public void learn(String message) {
        own.learn(message);
    }

    @Override
    public Map<String, Integer> learned() {
        return own.counts();
    }

    @Override
    public void restore(Map<String, Integer> learned) {
        own = new Habits();
        learned.forEach(own::add);
    }
}
