package org.lumikey.benchmark;

import java.util.List;
import java.util.Locale;
import org.lumikey.language.Completion;
import org.lumikey.language.LanguageModel;

/**
 * How well a model predicts some messages, without learning from them.
 *
 * @param bitsPerCharacter over letters and spaces, with marks and digits taken out of the text
 * @param bitsPerKey over every character as written and each message's end, with all marks and digits as one symbol
 * @param selectionsSaved the share of selections that a faultless typist saves by completions, on the plain text
 */
record Measure(double bitsPerCharacter, double bitsPerKey, double selectionsSaved) {
    /** Scores the model on these messages. */
    static Measure of(LanguageModel model, List<String> messages) {
        List<String> written = messages.stream()
                .map(message -> message.toLowerCase(Locale.ROOT).strip())
                .filter(message -> !message.isEmpty())
                .toList();
        List<String> plain = written.stream()
                .map(message ->
                        message.replace("'", "").replaceAll("[^a-z]+", " ").strip())
                .toList();
        double characters = plain.stream().mapToInt(String::length).sum();
        return new Measure(
                plain.stream().mapToDouble(message -> plainBits(model, message)).sum() / characters,
                written.stream()
                                .mapToDouble(message -> writtenBits(model, message))
                                .sum()
                        / written.stream()
                                .mapToInt(message -> message.length() + 1)
                                .sum(),
                1
                        - plain.stream()
                                        .mapToInt(message -> selections(model, message))
                                        .sum()
                                / characters);
    }

    private static double plainBits(LanguageModel model, String message) {
        double bits = 0;
        for (int i = 0; i < message.length(); i++) {
            double[] next = model.next(message.substring(0, i));
            bits += bits(next[index(message.charAt(i))] / (1 - next[LanguageModel.OTHER] - next[LanguageModel.END]));
        }
        return bits;
    }

    private static double writtenBits(LanguageModel model, String message) {
        double bits = bits(model.next(message)[LanguageModel.END]);
        for (int i = 0; i < message.length(); i++) {
            bits += bits(model.next(message.substring(0, i))[index(message.charAt(i))]);
        }
        return bits;
    }

    private static int selections(LanguageModel model, String message) {
        int selections = 0;
        for (int typed = 0; typed < message.length(); typed++) {
            String rest = model.complete(message.substring(0, typed))
                    .map(Completion::rest)
                    .orElse("");
            typed += (message + " ").startsWith(rest + " ", typed) ? rest.length() : 0;
            selections++;
        }
        return selections;
    }

    private static int index(char symbol) {
        if (symbol >= 'a' && symbol <= 'z') {
            return symbol - 'a';
        }
        return symbol == ' ' ? LanguageModel.SPACE : LanguageModel.OTHER;
    }

    private static double bits(double probability) {
        return -Math.log(probability) / Math.log(2);
    }
}
