package org.lumikey.language;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ObjDoubleConsumer;

/**
 * Predicts the next word, and from that the next character. Each source takes its share of the probability and leaves
 * the rest to the one after: the person's own messages, bedside sentences, general English, and spelling alone.
 */
final class NgramModel implements LanguageModel {
    private static final NgramTable TABLE = new NgramTable();
    private static final LetterModel SPELLING = new LetterModel(TABLE.words());
    private static final List<String> EXAMPLES = new String(NgramTable.resource("bedside.txt"), StandardCharsets.UTF_8)
            .lines()
            .filter(line -> !line.startsWith("#"))
            .toList();
    private static final NgramCounts BEDSIDE = bedside();
    private static final Questions QUESTIONS = new Questions(EXAMPLES);
    private static final String LETTERS = lettersOf(TABLE.words());

    private static final double UNKNOWN_WORDS = 0.03;

    /** The letters that {@link #complete} must expect to save. */
    private static final double LEAST_SAVING = 0.25;

    /** Messages are shorter than the table's sentences, so the odds of an end are multiplied by this. */
    private static final double BREVITY = 3;

    private static final double MARK_WITHIN_SENTENCE = 0.02;
    private static final double FLOOR = 1e-4;

    private OwnWords own = ownWords(Map.of());

    /**
     * What follows a whole word. The four add up to 1.
     *
     * @param space another word
     * @param closingMark a mark that ends the sentence
     * @param otherMark a mark within the sentence
     * @param end the end of the message, with no mark
     */
    record Ending(double space, double closingMark, double otherMark, double end) {}

    private static NgramCounts bedside() {
        NgramCounts counts = new NgramCounts(Integer.MAX_VALUE);
        EXAMPLES.forEach(example -> counts.count(example, 1));
        return counts;
    }

    private static String lettersOf(List<String> words) {
        BitSet seen = new BitSet();
        words.forEach(word -> word.chars().forEach(seen::set));
        return new String(seen.stream().toArray(), 0, seen.cardinality());
    }

    private static OwnWords ownWords(Map<String, Integer> learned) {
        return new OwnWords(word -> TABLE.contains(word) || BEDSIDE.uses(word) > 0, LETTERS, learned);
    }

    @Override
    public double[] next(String message) {
        WordContext context = WordContext.after(message);
        int typed = context.prefix().length();
        double[] next = new double[END + 1];
        double unknown = forEachCandidate(context, (word, probability) -> {
            char symbol = word.length() == typed ? ' ' : word.charAt(typed);
            next[LanguageModel.indexOf(symbol)] += probability;
        });
        double[] spelt = SPELLING.next(context.prefix());
        for (int symbol = 0; symbol <= LetterModel.END; symbol++) {
            next[symbol] += unknown * spelt[symbol];
        }
        if (typed > 0) {
            Ending ending = ending(context);
            next[OTHER] += next[SPACE] * (ending.closingMark() + ending.otherMark());
            next[END] = next[SPACE] * ending.end();
            next[SPACE] *= ending.space();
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

    @Override
    public Optional<Completion> complete(String message) {
        WordContext context = WordContext.after(message);
        return likeliest(context, 0.01).entrySet().stream()
                .map(word ->
                        new Completion(word.getKey().substring(context.prefix().length()), word.getValue()))
                .filter(word -> !context.prefix().isEmpty() && word.saving() >= LEAST_SAVING)
                .max(Comparator.comparingDouble(Completion::saving));
    }

    @Override
    public List<Continuation> continuations(String text, boolean wordEnded, double doubt) {
        return new ContinuationSearch(this, text, wordEnded).run(doubt);
    }

    /** The words that may be offered and have at least this probability, given that the word starts with the prefix. */
    Map<String, Double> likeliest(WordContext context, double least) {
        Map<String, Double> words = new TreeMap<>();
        double[] known = {0};
        double unknown = forEachCandidate(context, (word, probability) -> {
            known[0] += probability;
            // The sum so far is no more than the total, so this drops only parts that are too small to matter.
            if (probability >= 0.1 * least * (context.prefix().isEmpty() ? 1 : known[0])) {
                words.merge(word, probability, Double::sum);
            }
        });
        words.replaceAll((word, probability) -> probability / (known[0] + unknown));
        words.entrySet().removeIf(word -> word.getValue() < least || !mayOffer(word.getKey()));
        return words;
    }

    /** What follows the context's prefix, taken as a whole word. */
    Ending ending(WordContext context) {
        double odds = BREVITY * TABLE.endsSentence(context);
        double ends = odds / (1 + odds - odds / BREVITY);
        double marked = own.sentences().endWithMark();
        double within = MARK_WITHIN_SENTENCE * (1 - ends);
        return new Ending(1 - ends - within, marked * ends, within, (1 - marked) * ends);
    }

    double question(String message) {
        return QUESTIONS.probability(message);
    }

    /** The probability of each of the person's messages that starts so. None holds a word that may be a typo. */
    Map<String, Double> saidBefore(String start) {
        Map<String, Double> said = own.sentences()
                .startingWith(
                        start,
                        () -> WordContext.wholeWords(start).stream()
                                .mapToDouble(this::startsWith)
                                .reduce(1, (a, b) -> a * b));
        said.keySet()
                .removeIf(sentence ->
                        !WordContext.words(sentence).stream().allMatch(word -> own.trusts(word) && mayOffer(word)));
        return said;
    }

    /** The probability that the next word starts with the context's prefix. */
    double startsWith(WordContext context) {
        double[] known = {0};
        double unknown = forEachCandidate(context, (word, probability) -> known[0] += probability);
        return known[0] + unknown;
    }

    boolean mayOffer(String word) {
        return TABLE.mayOffer(word);
    }

    /** Every character that the known words use. */
    String letters() {
        return LETTERS;
    }

    /** Gives each known word with the prefix, perhaps in several parts. Returns the probability of all the others. */
    double forEachCandidate(WordContext context, ObjDoubleConsumer<String> action) {
        Map<String, Double> habitual = new TreeMap<>();
        double left = BEDSIDE.addCandidates(context, own.addCandidates(context, habitual), habitual);
        habitual.forEach(action::accept);
        TABLE.forEachCandidate(
                context, (word, probability) -> action.accept(word, left * (1 - UNKNOWN_WORDS) * probability));
        return left * UNKNOWN_WORDS * SPELLING.startsWith(context.prefix());
    }

    @Override
    public void learn(String message) {
        own.count(message, 1);
    }

    @Override
    public void unlearn(String message) {
        own.count(message, -1);
    }

    @Override
    public boolean forget(String word) {
        List<String> words = WordContext.words(word);
        return words.size() == 1 && own.forget(words.get(0));
    }

    @Override
    public Map<String, Integer> learned() {
        return own.learned();
    }

    @Override
    public void restore(Map<String, Integer> learned) {
        own = ownWords(learned);
    }
}
