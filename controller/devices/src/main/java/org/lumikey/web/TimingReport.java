package org.lumikey.web;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lumikey.timing.Wave;
import org.lumikey.timing.analysis.Reading;
import org.lumikey.timing.analysis.Spread;
import org.lumikey.timing.analysis.Verdict;

/** The answer to {@code GET /api/timing}. A figure that could not be measured is null. */
record TimingReport(
        boolean passes,
        double seconds,
        double ageSeconds,
        int edges,
        Lateness lateness,
        double limitMs,
        List<String> faults,
        List<ChannelTiming> channels) {
    record Lateness(
            @Nullable Double p50Ms,
            @Nullable Double p99Ms,
            @Nullable Double maxMs) {
        static Lateness of(Spread seconds) {
            return new Lateness(
                    measured(1000 * seconds.quantile(0.5)),
                    measured(1000 * seconds.quantile(0.99)),
                    measured(1000 * seconds.quantile(1)));
        }
    }

    record ChannelTiming(
            int channel,
            @Nullable Double targetHz,
            @Nullable Double hz,
            @Nullable Double phaseDegrees,
            @Nullable Double dutyPercent,
            Lateness lateness,
            List<String> faults) {
        static ChannelTiming of(int channel, Reading reading) {
            return new ChannelTiming(
                    channel,
                    reading.target().map(Wave::hz).orElse(null),
                    measured(reading.hz()),
                    measured(reading.phaseDegrees()),
                    measured(100 * reading.duty()),
                    Lateness.of(reading.lateness().spread()),
                    reading.faults());
        }
    }

    /** {@code channels} gives the LED of each of the verdict's targets. */
    static TimingReport of(Verdict verdict, List<Integer> channels, double ageSeconds) {
        return new TimingReport(
                verdict.passes(),
                verdict.seconds(),
                ageSeconds,
                verdict.lateness().count(),
                Lateness.of(verdict.lateness()),
                1000 * verdict.latenessLimit(),
                verdict.faults(),
                verdict.readings().stream()
                        .map(reading -> ChannelTiming.of(channels.get(reading.channel()), reading))
                        .toList());
    }

    private static @Nullable Double measured(double value) {
        return Double.isNaN(value) ? null : value;
    }
}
