package org.lumikey.decode.bayes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class TimingErrorsTest {
    private static final double MATCH = 10;

    @Test
    void aResponseThatIsAllALittleLateFitsNearlyAsWellAsAPunctualOne() {
        assertThat(fit(0.004, 0.004)).isCloseTo(fit(0, 0), within(0.6));
    }

    @Test
    void harmonicsThatDisagreeAboutTheErrorDoNotFit() {
        assertThat(fit(0.008, -0.008)).isLessThan(fit(0.008, 0.008) - 5);
    }

    @Test
    void aLargeErrorIsNotForgiven() {
        assertThat(fit(0.016, 0.016)).isLessThan(fit(0, 0) - 10);
    }

    @Test
    void withNothingLearnedItAddsNothing() {
        TimingErrors lags = new TimingErrors();
        lags.clear();

        assertThat(lags.logMean()).isCloseTo(0, within(1e-9));
    }

    /** Two harmonics of 8 Hz, each late by its own seconds. */
    private static double fit(double third, double fifth) {
        TimingErrors lags = new TimingErrors();
        lags.clear();
        add(lags, 24, third);
        add(lags, 40, fifth);
        return lags.logMean();
    }

    private static void add(TimingErrors lags, double hz, double lateSeconds) {
        double radians = -2 * Math.PI * hz * lateSeconds;
        lags.add(MATCH * Math.cos(radians), MATCH * Math.sin(radians), TimingErrors.turns(hz));
    }
}
