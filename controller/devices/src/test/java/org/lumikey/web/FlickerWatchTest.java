package org.lumikey.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.lumikey.timing.Flicker;
import org.lumikey.timing.FlickerEngine;
import org.lumikey.timing.FlickerPlan;
import org.lumikey.timing.VirtualNanoClock;
import org.lumikey.timing.Wave;

class FlickerWatchTest {
    private static final FlickerPlan TWO_KEYS = FlickerPlan.of(Map.of(10, Wave.of(7.3), 29, Wave.of(12, 90)));
    private static final long STEP_NANOS = 100_000_000;

    private final VirtualNanoClock clock = new VirtualNanoClock();
    private final FlickerWatch watch = new FlickerWatch(clock, 40);
    private final FlickerEngine engine = new FlickerEngine(clock, watch, 40);
    private final Flicker flicker = watch.around(engine);

    @Test
    void theLastTrialThatWasLongEnoughIsJudged() {
        show(TWO_KEYS, 1);
        assertThat(watch.timing()).isEmpty();

        show(TWO_KEYS, 3);
        show(FlickerPlan.DARK, 2);
        show(FlickerPlan.of(Map.of(0, Wave.of(5))), 1);
        TimingReport timing = watch.timing().orElseThrow();

        assertThat(timing.passes()).isTrue();
        assertThat(timing.ageSeconds()).isCloseTo(3, within(0.01));
        assertThat(timing.channels()).map(TimingReport.ChannelTiming::channel).containsExactly(10, 29);
        assertThat(timing.channels().get(0).hz()).isCloseTo(7.3, within(1e-5));
        assertThat(timing.channels().get(1).phaseDegrees()).isCloseTo(90, within(0.1));
    }

    @Test
    void aStallFailsTheReportUntilItIsTenSecondsOld() {
        show(TWO_KEYS, 3600);
        assertThat(watch.timing().orElseThrow().passes()).isTrue();

        clock.sleepUntil(clock.nanoTime() + 3 * STEP_NANOS);
        run(5);
        assertThat(watch.timing().orElseThrow().passes()).isFalse();

        run(6);
        assertThat(watch.timing().orElseThrow().passes()).isTrue();
    }

    private void show(FlickerPlan plan, int seconds) {
        flicker.show(plan, clock.nanoTime() + STEP_NANOS);
        run(seconds);
    }

    private void run(int seconds) {
        for (int step = 0; step < 10 * seconds; step++) {
            flicker.renew();
            engine.runUntil(clock.nanoTime() + STEP_NANOS);
        }
    }
}
