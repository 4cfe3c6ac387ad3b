package org.lumikey.sim;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lumikey.text.Letters;

/** The sentences that each language's speed is measured on. */
class HeldOutSentencesTest {
    @ParameterizedTest
    @ValueSource(strings = {"de", "es", "fr"})
    void noneOfThemNorFiveWordsInARowAreInTheModelsSentences(String code) throws IOException {
        String known = words(read("/org/lumikey/language/bedside_" + code + ".txt"));
        List<String> heldOut = read("held-out-" + code + ".txt").lines().toList();

        assertThat(heldOut).hasSize(20);
        for (String sentence : heldOut) {
            List<String> words = List.of(words(sentence).strip().split(" "));
            int length = Math.min(5, words.size());
            for (int i = 0; i + length <= words.size(); i++) {
                String run = " " + String.join(" ", words.subList(i, i + length)) + " ";
                assertThat(known.contains(run)).as(run).isFalse();
            }
        }
    }

    private static String words(String text) {
        return Letters.small(text).replaceAll("[^\\p{L}'\\n]+", " ").replace("\n", " | ");
    }

    private static String read(String name) throws IOException {
        try (InputStream in = HeldOutSentencesTest.class.getResourceAsStream(name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
