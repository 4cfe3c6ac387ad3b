package org.lumikey.sim;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lumikey.choose.Tuning;
import org.lumikey.decode.DecoderKind;
import org.lumikey.spell.Mode;
import org.lumikey.store.Profile;

class WordLearningTest {
    @ParameterizedTest
    @CsvSource({"BAYES, true", "FFT, false"})
    void onlyADecoderThatRecognisesRestTeachesWords(DecoderKind kind, boolean learns) {
        Tuning tuning = Tuning.defaults().withDecoder(kind, Tuning.CLASSIC_SECONDS);
        Simulation simulation =
                new Simulation(Person.SYNTHETIC.withStrength(2), Mode.QWERTY, tuning, Profile.fresh(), 1);

        Outcome outcome = simulation.type(List.of("TEA", "A"), message -> {});

        assertThat(outcome.charactersPerMinute()).isPositive();
        assertThat(simulation.profile().words().containsKey("tea")).isEqualTo(learns);
    }
}
