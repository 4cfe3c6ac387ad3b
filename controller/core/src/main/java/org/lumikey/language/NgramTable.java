package org.lumikey.language;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.IntStream;

/** English words, pairs and triples. {@code tools/make-language-table} makes the table and describes its bytes. */
final class NgramTable {
    private static final int HEADER_BYTES = 8;
    private static final int ANY_WORD = 0x7FFF;
    private static final double[] PROBABILITY =
            IntStream.range(0, 256).mapToDouble(b -> StrictMath.exp(-b / 14.0)).toArray();

    /** The least probability that a context leaves to the next shorter one. */
    private static final double LEAST_LEFT = 0.05;

    private final String[] words;
    private final byte[] wordProbabilities;
    private final byte[] offered;
    private final int[] keys;
    private final int[] starts;
    private final char[] followers;
    private final byte[] followerProbabilities;

    NgramTable() {
        ByteBuffer bytes = ByteBuffer.wrap(resource("english.bin")).position(HEADER_BYTES);
        int wordCount = bytes.getInt();
        byte[] spelling = new byte[bytes.getInt()];
        keys = new int[bytes.getInt()];
        followers = new char[bytes.getInt()];
        wordProbabilities = new byte[wordCount];
        offered = new byte[wordCount];
        bytes.get(spelling).get(wordProbabilities).get(offered);
        words = new String(spelling, StandardCharsets.US_ASCII).lines().toArray(String[]::new);
        bytes.asIntBuffer().get(keys);
        bytes.position(bytes.position() + Integer.BYTES * keys.length);
        starts = new int[keys.length + 1];
        for (int i = 0; i < keys.length; i++) {
            starts[i + 1] = starts[i] + bytes.getChar();
        }
        bytes.asCharBuffer().get(followers);
        followerProbabilities = new byte[followers.length];
        bytes.get(bytes.position() + Character.BYTES * followers.length, followerProbabilities);
    }

    static byte[] resource(String name) {
        try (InputStream in = Objects.requireNonNull(NgramTable.class.getResourceAsStream(name))) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** In rising order, from the empty word that ends a sentence. */
    List<String> words() {
        return Collections.unmodifiableList(Arrays.asList(words));
    }

    boolean contains(String word) {
        return Arrays.binarySearch(words, word) > 0;
    }

    /** False for a rude word, which stays typeable but is never suggested. */
    boolean mayOffer(String word) {
        int index = Arrays.binarySearch(words, word);
        return index < 0 || offered[index] != 0;
    }

    /** The probability that the sentence ends after the context's prefix, taken as a whole word. */
    double endsSentence(WordContext context) {
        return probabilities(context.then(' '), 0, 1)[0];
    }

    /** Gives each word that starts with the prefix, with its probability. */
    void forEachCandidate(WordContext context, ObjDoubleConsumer<String> action) {
        int from = Math.max(1, place(Arrays.binarySearch(words, context.prefix())));
        int to = place(Arrays.binarySearch(words, context.prefix() + '~'));
        double[] probabilities = probabilities(context, from, to);
        for (int i = from; i < to; i++) {
            action.accept(words[i], probabilities[i - from]);
        }
    }

    private double[] probabilities(WordContext context, int from, int to) {
        double[] probabilities = new double[to - from];
        int last = Arrays.binarySearch(words, context.last());
        int beforeLast = Arrays.binarySearch(words, context.beforeLast());
        double left = 1;
        if (last >= 0) {
            if (beforeLast >= 0) {
                left = addFollowers(beforeLast << 16 | last, left, probabilities, from);
            }
            left = addFollowers(ANY_WORD << 16 | last, left, probabilities, from);
        }
        for (int i = from; i < to; i++) {
            probabilities[i - from] += left * PROBABILITY[wordProbabilities[i] & 0xFF];
        }
        return probabilities;
    }

    /** Spends a share of the probability on one context's followers, and returns what is left of it. */
    private double addFollowers(int key, double share, double[] probabilities, int from) {
        int context = Arrays.binarySearch(keys, key);
        if (context < 0) {
            return share;
        }
        double spent = 0;
        for (int i = starts[context]; i < starts[context + 1]; i++) {
            double probability = PROBABILITY[followerProbabilities[i] & 0xFF];
            spent += probability;
            if (followers[i] >= from && followers[i] - from < probabilities.length) {
                probabilities[followers[i] - from] += share * probability;
            }
        }
        return share * Math.max(LEAST_LEFT, 1 - spent);
    }

    private static int place(int found) {
        return found < 0 ? -found - 1 : found;
    }
}
