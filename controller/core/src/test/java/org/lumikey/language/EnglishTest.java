package org.lumikey.language;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class EnglishTest {
    private final LanguageModel english = LanguageModel.english();

    @Property(seed = "1", tries = 200)
    void anyTextGivesADistributionWithNoZero(@ForAll String message) {
        english.learn(message);
        double[] next = english.next(message);

        assertThat(Arrays.stream(next).sum()).isCloseTo(1, within(1e-9));
        assertThat(Arrays.stream(next).min().orElseThrow()).isPositive();
    }

    @Test
    void theWordsBeforeChangeTheCompletion() {
        assertThat(english.complete("THANK YOU VERY M")).map(Completion::rest).contains("uch");
        assertThat(english.complete("good m")).map(Completion::rest).contains("orning");
        assertThat(english.complete("good ")).isEmpty();
    }

    @Test
    void aWordThatWasPassedOverGivesWayToARivalButComesBackIfItHasNone() {
        assertThat(english.complete("the co")).map(Completion::rest).contains("untry");
        assertThat(english.complete("the cou").map(Completion::rest).orElse("")).isNotEqualTo("ntry");
        assertThat(english.complete("good m")).map(Completion::rest).contains("orning");
        assertThat(english.complete("good mo")).map(Completion::rest).contains("rning");
    }

    @Test
    void aNewNameIsOfferedAfterOneUseAndSurvivesBeingStored() {
        assertThat(english.complete("PLEASE CALL ZB").map(Completion::rest).orElse(""))
                .isNotEqualTo("igniew");

        english.learn("IS ZBIGNIEW HERE?");
        LanguageModel restored = LanguageModel.english();
        restored.restore(english.learned());

        assertThat(restored.complete("PLEASE CALL Z")).map(Completion::rest).contains("bigniew");
        assertThat(restored.next("IS ")).isEqualTo(english.next("IS "));
    }

    @Test
    void whatIsLearnedIsBounded() {
        Random random = new Random(1);
        for (int i = 0; i < 3000; i++) {
            english.learn(random.ints(40, 'a', 'z' + 6)
                    .mapToObj(symbol -> symbol > 'z' ? " " : Character.toString(symbol))
                    .collect(Collectors.joining()));
        }

        assertThat(english.learned()).hasSizeBetween(100, 12_000);
    }

    @Test
    void itIsSmall() {
        assertThat(NgramTable.resource("english.bin").length + NgramTable.resource("bedside.txt").length)
                .isLessThan(2_000_000);
    }
}
