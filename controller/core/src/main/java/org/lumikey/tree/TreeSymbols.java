package org.lumikey.tree;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lumikey.language.LanguageModel;

/** The 66 symbols of Chen et al. (2015), weighted so that with the space and the end of a message they add up to 1. */
public final class TreeSymbols {
    /** The share of each of A to Z among the letters of SUBTLEX-US, in percent. */
    private static final double[] LETTER_PERCENT = {
        7.52, 1.52, 2.12, 3.49, 11.49, 1.64, 2.47, 5.88, 7.01, 0.26, 1.40, 4.14, 2.75, 6.43, 9.11, 1.45, 0.05, 5.16,
        5.71, 9.41, 3.76, 0.88, 2.70, 0.12, 3.45, 0.06
    };

    // Round guesses for short messages.
    private static final double LETTERS = 0.75;
    private static final double CAPITALS = 0.05;
    private static final double CAPITAL_I = 0.2;
    private static final double MARKS_AND_DIGITS = 0.035;
    private static final String OTHERS = "0123456789,.?!";
    private static final double[] OTHER_PERCENT = {1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 13, 45, 26, 6};

    private static final Pattern QUESTION = Pattern.compile(
            "(?i)(^|[.?!,] *)(wh\\w+|how|[cw]ould|can|will|do|does|did|is|are|have you|may|should)\\b[^.?!]*$");

    private TreeSymbols() {}

    /** For a tree that never changes. */
    public static List<Weighted<Character>> fixed() {
        return symbols(
                letter -> LETTERS * LETTER_PERCENT[letter] / 100,
                letter -> letter == 'i' - 'a' ? CAPITAL_I : CAPITALS,
                other -> MARKS_AND_DIGITS * OTHER_PERCENT[other] / 100);
    }

    /** For the next symbol of this message. */
    public static List<Weighted<Character>> after(String message, LanguageModel language) {
        return after(message, false, language.next(message));
    }

    /**
     * The same, given what {@link LanguageModel#next} expects.
     *
     * @param softSpace whether the message is shown with a space after it, which a closing mark would replace
     */
    public static List<Weighted<Character>> after(String message, boolean softSpace, double[] next) {
        double[] others = OTHER_PERCENT.clone();
        boolean afterLetter = !message.isEmpty() && Character.isLetter(message.charAt(message.length() - 1));
        if (!afterLetter) {
            Arrays.fill(others, 0, 10, 15);
        } else if (QUESTION.matcher(message.substring(Math.max(0, message.length() - 200)))
                .find()) {
            others[OTHERS.indexOf('?')] *= 10;
        } else {
            others[OTHERS.indexOf('?')] /= 10;
        }
        double total = Arrays.stream(others).sum();
        return symbols(
                letter -> next[letter],
                letter -> capital(message, afterLetter && !softSpace, letter),
                other -> next[LanguageModel.OTHER] * others[other] / total);
    }

    /** The chance that a letter is wanted as a capital. Someone who has typed only one case is likely to go on so. */
    private static double capital(String message, boolean afterLetter, int letter) {
        long capitals = message.chars().filter(Character::isUpperCase).count();
        long smalls = message.chars().filter(Character::isLowerCase).count();
        if (capitals >= 3 && smalls == 0) {
            return 0.97;
        }
        if (afterLetter) {
            return smalls == 0 ? 0.03 * capitals * capitals : 0.003;
        }
        boolean usesCapitals = capitals > 0 || smalls == 0;
        if (message.isBlank()
                || ".?!"
                                .indexOf(message.stripTrailing()
                                        .charAt(message.stripTrailing().length() - 1))
                        >= 0) {
            return usesCapitals ? 0.75 : 0.2;
        }
        return (letter == 'i' - 'a' ? 0.3 : 0.04) * (usesCapitals ? 1 : 0.3);
    }

    private static List<Weighted<Character>> symbols(
            IntToDoubleFunction letterWeight, IntToDoubleFunction capitalShare, IntToDoubleFunction otherWeight) {
        List<Weighted<Character>> smalls = new ArrayList<>();
        List<Weighted<Character>> capitals = new ArrayList<>();
        for (int letter = 0; letter < LETTER_PERCENT.length; letter++) {
            double capital = letterWeight.applyAsDouble(letter) * capitalShare.applyAsDouble(letter);
            smalls.add(new Weighted<>((char) ('a' + letter), letterWeight.applyAsDouble(letter) - capital));
            capitals.add(new Weighted<>((char) ('A' + letter), capital));
        }
        Stream<Weighted<Character>> others = IntStream.range(0, OTHERS.length())
                .mapToObj(other -> new Weighted<>(OTHERS.charAt(other), otherWeight.applyAsDouble(other)));
        return Stream.concat(Stream.concat(smalls.stream(), capitals.stream()), others)
                .toList();
    }
}
