package org.lumikey.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

/** The first few hundred of the histories that {@link PromisesBenchmark} explores. */
class PromisesTest {
    @Test
    void thePatientIsHeardStoppedLightsStayDarkAndNoTextIsLost() {
        assertThat(LongStream.range(0, 300)
                        .mapToObj(RandomHistory::brokenPromise)
                        .flatMap(Optional::stream))
                .isEmpty();
    }
}
