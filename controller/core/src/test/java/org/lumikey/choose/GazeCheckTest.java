package org.lumikey.choose;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.lumikey.layout.Key;
import org.lumikey.layout.Layout;
import org.lumikey.spell.Gaze.Side;

class GazeCheckTest {
    private static final List<Key> KEYS = Layout.qwerty().keys();
    private final Eyes eyes = new Eyes();
    private final GazeCheck check = new GazeCheck(eyes::side);

    @Test
    void eachSideVetoesThePublishedKeysOfTheOther() {
        see(Side.RIGHT, 10);
        assertThat(vetoed()).containsExactly("Q", "W", "E", "R", "A", "S", "D", "Z", "X", "C");

        see(Side.LEFT, 10);
        assertThat(vetoed()).containsExactly("I", "O", "P", "BACKSPACE", "K", "L", "ENTER", "M", "PUNCTUATION");
    }

    @Test
    void aClosedEyeOrALostCameraVetoesNothing() {
        see(Side.LEFT, 10);
        see(Side.UNKNOWN, 3);
        assertThat(vetoed()).isEmpty();

        see(Side.LEFT, 10);
        IntStream.range(0, 6).forEach(step -> eyes.step());
        assertThat(vetoed()).isEmpty();
    }

    @Test
    void theSideIsAlsoEvidence() {
        see(Side.LEFT, 10);
        List<Key> keys = Stream.of("Q", "G", "P").map(Layout.qwerty()::key).toList();

        double[] weighed = check.weigh(new double[] {1 / 3.0, 1 / 3.0, 1 / 3.0}, keys);

        assertThat(weighed).containsExactly(new double[] {0.95 / 1.5, 0.5 / 1.5, 0.05 / 1.5}, within(1e-9));
    }

    private void see(Side side, int steps) {
        for (int step = 0; step < steps; step++) {
            eyes.see(side);
            eyes.step();
        }
    }

    private List<String> vetoed() {
        return KEYS.stream().filter(check::vetoes).map(Key::name).toList();
    }
}
