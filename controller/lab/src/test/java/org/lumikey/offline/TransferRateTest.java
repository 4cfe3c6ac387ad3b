package org.lumikey.offline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class TransferRateTest {
    @Test
    void givesThePublishedValues() {
        assertThat(TransferRate.bitsPerMinute(30, 83 / 98.0, 5)).isCloseTo(42.55, within(0.005));
        assertThat(TransferRate.lettersPerMinute(83 / 98.0, 5)).isCloseTo(10.16, within(0.005));
        assertThat(TransferRate.bitsPerMinute(30, 1, 91.711 / 21)).isCloseTo(67.41, within(0.01));
        assertThat(TransferRate.bitsPerMinute(2, 0.8, 6)).isCloseTo(2.78, within(0.005));
    }

    @Test
    void guessingTransfersNothing() {
        assertThat(TransferRate.bitsPerMinute(30, 0, 6)).isZero();
    }
}
