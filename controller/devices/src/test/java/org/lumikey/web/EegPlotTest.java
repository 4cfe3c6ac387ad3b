package org.lumikey.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Objects;
import java.util.Set;
import org.junit.jupiter.api.Test;

class EegPlotTest {
    private final RecentEeg scope = new RecentEeg();

    @Test
    void aSineShowsAtItsOwnFrequencyAndSizeDespiteDriftAndALooseElectrode() {
        feed(0, 5000);

        float[] spectrum = signal().spectrum();

        assertThat(signal().stepHz()).isEqualTo(0.1);
        assertThat(spectrum[73]).isCloseTo(3, within(0.01f));
        assertThat(new float[] {spectrum[2], spectrum[71], spectrum[75], spectrum[200]})
                .containsExactly(new float[4], within(0.01f));
    }

    @Test
    void lostSamplesLeaveAHoleInTheTrace() {
        feed(0, 4500);
        feed(4600, 5000);

        assertThat(signal().traces().get(0).microvolts())
                .hasSize(1000)
                .filteredOn(Objects::isNull)
                .hasSize(100);
        assertThat(signal().spectrum()[73]).isCloseTo(3, within(0.05f));
    }

    @Test
    void onlyTheLastSecondsOfTheLatestStreamAreKept() {
        feed(0, 50_000);
        assertThat(scope.latest().orElseThrow().blocks()).hasSizeLessThan(105);

        feed(0, 25);
        assertThat(scope.latest().orElseThrow().blocks()).hasSize(1);
    }

    private void feed(int first, int end) {
        for (int n = first; n < end; n += 25) {
            scope.add(Bedside.STREAM, Bedside.samples(n, n + 25));
        }
    }

    private EegPlot signal() {
        return EegPlot.of(scope.latest().orElseThrow(), Set.of("O1"));
    }
}
