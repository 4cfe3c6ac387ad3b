package org.lumikey.layout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lumikey.timing.Wave;

class TargetsTest {
    @Property(seed = "1", tries = 200)
    void aRangeIncludesBothEndsExactly(
            @ForAll @IntRange(min = 1, max = 400) int from, @ForAll @IntRange(max = 99) int steps) {
        assertThat(Targets.parse(from / 10.0 + ":" + (from + steps) / 10.0 + ":0.1"))
                .hasSize(steps + 1)
                .endsWith(new Wave((from + steps) * 100_000L, 0, 0.5));
    }

    @Test
    void phasesAreTakenModuloATurn() {
        assertThat(Targets.parse("8@0, 8@-90,13")).containsExactly(Wave.of(8), Wave.of(8, 270), Wave.of(13));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "x", "5:4:1", "5:6:0", "1:900:0.001", "NaN", "8@", "8@1e999", "-3", "5:6", "7,7.0"})
    void nonsenseIsRefused(String text) {
        assertThatIllegalArgumentException().isThrownBy(() -> Targets.parseDistinct(text));
    }
}
