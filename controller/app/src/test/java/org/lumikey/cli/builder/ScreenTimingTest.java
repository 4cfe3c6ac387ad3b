package org.lumikey.cli.builder;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lumikey.box.Input.ScreenFrame;
import org.lumikey.timing.Wave;
import org.lumikey.timing.analysis.Reading;
import org.lumikey.timing.analysis.Verdict;
import org.lumikey.timing.report.VerdictPage;

class ScreenTimingTest {
    private static final List<Wave> TARGETS = List.of(Wave.of(5), Wave.of(7.8, 90), Wave.of(7.9, 200));

    @ParameterizedTest
    @ValueSource(doubles = {59.94, 75, 144})
    void aScreenThatDropsAFewFramesPasses(double hz) {
        ScreenTiming timing = new ScreenTiming(TARGETS, frames(TARGETS, hz, 100), hz, Optional.empty());

        Verdict verdict = timing.verdict();

        assertTrue(verdict.passes());
        assertEquals(6, timing.dropped());
        for (Reading key : verdict.readings()) {
            assertEquals(TARGETS.get(key.channel()).hz(), key.hz(), 0.001);
            assertEquals(TARGETS.get(key.channel()).phaseDegrees(), key.phaseDegrees(), 1);
        }
        assertTrue(timing.json(verdict).get(3).toString().contains("pass=true"));
        assertTrue(timing.json(verdict).get(3).toString().contains("dropped_frames=6"));
        assertTrue(VerdictPage.html(verdict).contains("Refresh rate"));
    }

    @Test
    void aWrongFrequencyAndAWrongPhaseAreNamed() {
        List<Wave> shown = List.of(Wave.of(5), Wave.of(7.82, 90), Wave.of(7.9, 220));

        Verdict verdict = new ScreenTiming(TARGETS, frames(shown, 60, 1000), 60, Optional.empty()).verdict();

        assertEquals(
                List.of(
                        List.of(),
                        List.of("Its frequency is off by +0.020 Hz."),
                        List.of("Its phase is off by +20 degrees.")),
                verdict.readings().stream().map(Reading::faults).toList());
    }

    @Test
    void manyDroppedFramesOrARunThatEndedEarlyFail() {
        assertFalse(new ScreenTiming(TARGETS, frames(TARGETS, 60, 12), 60, Optional.empty())
                .verdict()
                .passes());
        assertFalse(new ScreenTiming(TARGETS, frames(TARGETS, 60, 1000), 60, Optional.of("Hidden."))
                .verdict()
                .passes());
    }

    @Test
    void framesThatWereDarkForWantOfALeaseAreDroppedFrames() {
        List<ScreenFrame> frames = frames(TARGETS, 60, 1000).stream()
                .map(frame -> frame.seconds() % 2 >= 1.84 ? new ScreenFrame(frame.seconds(), List.of()) : frame)
                .toList();

        ScreenTiming timing = new ScreenTiming(TARGETS, frames, 60, Optional.empty());

        assertEquals(45, timing.dropped());
        assertFalse(timing.verdict().passes());
    }

    /** The light of each frame is found by looking at the waves a hundred times in it. */
    private static List<ScreenFrame> frames(List<Wave> waves, double hz, int dropEvery) {
        return IntStream.range(0, 650)
                .filter(frame -> frame % dropEvery != dropEvery - 1)
                .mapToObj(frame -> new ScreenFrame(
                        frame / hz,
                        waves.stream()
                                .map(wave -> (int) IntStream.range(0, 100)
                                        .filter(i ->
                                                (wave.hz() * (frame + (i + 0.5) / 100) / hz + wave.phaseDegrees() / 360)
                                                                % 1
                                                        < 0.5)
                                        .count())
                                .toList()))
                .toList();
    }
}
