package org.lumikey.decode.balance;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.ejml.simple.SimpleMatrix;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HarmonicMeterTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 8, 32})
    void steadyNoiseIsNeverTakenForABurstHoweverManyChannels(int channels) {
        Random random = new Random(1);
        HarmonicMeter meter = new HarmonicMeter(channels);
        meter.learnAndRead(new SimpleMatrix(channels, channels), noise(channels, random));

        assertThat(meter.loudness(noise(channels, random))).isBetween(1 / 3.0, 3.0);
        assertThat(meter.loudness(noise(channels, random).scale(100))).isGreaterThan(30);
    }

    /** The cross-spectrum of six frequencies, as in a window of two seconds. */
    private static SimpleMatrix noise(int channels, Random random) {
        SimpleMatrix coefficients = new SimpleMatrix(
                channels,
                12,
                true,
                random.doubles(12L * channels).map(u -> u - 0.5).toArray());
        return coefficients.mult(coefficients.transpose());
    }
}
