package org.lumikey.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

/** The first two hundred of the histories that {@link PromisesBenchmark} explores. */
class PromisesTest {
    @Test
    void thePatientIsHeardStoppedLightsStayDarkAndNoTextIsLost() {
        assertThat(LongStream.range(0, 200)
                        .mapToObj(RandomHistory::brokenPromise)
                        .flatMap(Optional::stream))
                .isEmpty();
    }
}
