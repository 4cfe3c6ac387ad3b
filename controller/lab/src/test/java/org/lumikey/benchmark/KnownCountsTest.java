package org.lumikey.benchmark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.OptionalDouble;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lumikey.decode.DecoderKind;
import org.lumikey.offline.Summary;
import org.lumikey.testing.Needs;

/** The classic decoders on real recordings, against an independent computation in NumPy. */
class KnownCountsTest {
    @ParameterizedTest
    @CsvSource({
        "led-5to8hz, 2, 180, 47, 59",
        "led-5to8hz, 4, 84, 43, 52",
        "led-5to8hz, 6, 60, 47, 48",
        "led-and-rest, 2, 574, 362, 440",
        "led-and-rest, 4, 287, 220, 256"
    })
    void theRightWindowsAreAsMany(String name, double seconds, int windows, int fft, int cca) throws IOException {
        Path data = Needs.data("");
        DataSet set = name.equals("led-5to8hz") ? DataSet.ledGrid(data) : DataSet.ledAndRest(data);

        Summary byFft = set.untrained(DecoderKind.FFT, OptionalDouble.of(seconds));
        Summary byCca = set.untrained(DecoderKind.CCA, OptionalDouble.of(seconds));

        assertThat(byFft.selections()).isEqualTo(windows);
        assertThat(byFft.right()).isCloseTo(fft, within(1));
        assertThat(byCca.right()).isCloseTo(cca, within(Math.max(1, 3 * windows / 100)));
    }
}
