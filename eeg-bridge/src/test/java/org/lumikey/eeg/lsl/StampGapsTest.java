package org.lumikey.eeg.lsl;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lumikey.eeg.Channel;
import org.lumikey.eeg.StreamInfo;
import org.lumikey.eeg.clock.SampleGrid;
import org.lumikey.eeg.live.Collected;
import org.lumikey.eeg.live.Tone;

/** Over three minutes of a Muse, whose packets hold 12 samples, through the numbering and the grid. */
class StampGapsTest {
    private static final double RATE = 256;
    private static final int PACKET = 12;

    @ParameterizedTest
    @CsvSource({"1,0,0.002", "1.004,0,0.002", "0.98,0,0.05", "1.004,0.0003,0.002"})
    void goodStampsKeepTimeAcrossShortLosses(double speed, double jitterSeconds, double loss) {
        assertThat(worstError(speed, jitterSeconds, loss)).isLessThan(0.002);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.002, 0.01, 0.04})
    void jitterIsNotTakenForLoss(double jitterSeconds) {
        assertThat(worstError(1.002, jitterSeconds, 0)).isLessThan(0.002);
    }

    /** Each packet is stamped late by an exponential jitter, and its samples are spaced at the nominal rate. */
    private static double worstError(double speed, double jitterSeconds, double loss) {
        Random random = new Random(7);
        Collected seen = new Collected();
        StreamInfo info = new StreamInfo("LSL", RATE, List.of(Channel.named("cos"), Channel.named("sin")));
        SampleGrid grid = new SampleGrid(info, new double[2], 0, 0, seen);
        StampGaps gaps = new StampGaps(RATE);
        double stamp = 0;
        for (int last = PACKET - 1; last < 200 * RATE; last += PACKET) {
            stamp = Math.max(stamp, last / (RATE * speed) - jitterSeconds * Math.log(random.nextDouble()));
            if (random.nextDouble() < loss) {
                continue;
            }
            for (int n = last - PACKET + 1; n <= last; n++) {
                double seconds = stamp - (last - n) / RATE;
                double[] values = Tone.SLOW.at(Math.round(1e9 * n / (RATE * speed)));
                gaps.add(seconds, Math.round(1e9 * stamp), Math.round(1e9 * seconds), values);
            }
            gaps.take().forEach(sample -> grid.add(sample.index(), sample.seenNanos(), sample.microvolts()));
            grid.publish();
        }
        double[] errors =
                seen.delays(Tone.SLOW, 0, 90 * 256).map(Math::abs).sorted().toArray();
        // Samples inside a bridged gap are predictions, so the worst of them are left out.
        return errors[(int) ((0.999 - 3 * loss) * errors.length)];
    }
}
