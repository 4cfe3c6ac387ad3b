package org.lumikey.eeg.file;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.OptionalDouble;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lumikey.eeg.Annotation;
import org.lumikey.eeg.ChannelChoice;

class MarkerLabelsTest {
    @Test
    void aPulseLastsUntilTheNextLabelAndOtherMarkersStayAsTheyAre() {
        List<Annotation> marks =
                List.of(new Annotation(1, 0.02, "S  1"), new Annotation(2, 0, "blink"), new Annotation(5, 0, "2.0"));

        assertThat(MarkerLabels.parse("1=30, 2=8 Hz@90,0=rest").apply(marks, 9))
                .containsExactly(new Annotation(1, 4, "target 30"), marks.get(1), new Annotation(5, 4, "target 8@90"));
    }

    @Test
    void zeroMeansTheStretchesBetweenHeldCodes() {
        assertThat(MarkerLabels.parse("1=30,0=rest").apply(List.of(new Annotation(1, 3, "1")), 9))
                .containsExactly(
                        new Annotation(0, 1, "rest"), new Annotation(1, 3, "target 30"), new Annotation(4, 5, "rest"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {"10Hz;target 10", "7,5 hz;target 7.5", "stim_12Hz;target 12", "notch 50Hz;notch 50Hz", "10;10"})
    void understandsAMarkerThatStatesAFrequency(String marker, String label) {
        assertThat(MarkerLabels.NONE.apply(List.of(new Annotation(0, 3, marker)), 9))
                .containsExactly(new Annotation(0, 3, label));
    }

    @Test
    void findsACodeAmongThoseThatOpenVibeJoins() {
        assertThat(MarkerLabels.parse("33025=12").apply(List.of(new Annotation(1, 0, "32779:33025")), 9))
                .containsExactly(new Annotation(1, 8, "target 12"));
    }

    @Test
    void saysWhichMarkersAFileHasWhenOneIsMissing() throws IOException {
        ReadOptions options =
                new ReadOptions(ChannelChoice.DEFAULT, OptionalDouble.empty(), MarkerLabels.parse("1=12,3=15"));

        assertThat(Loaded.from(UsersFilesTest.file("status-triggers.bdf"), options)
                        .warnings())
                .contains("no marker '3'", "are '1', '2'");
    }

    @Property(seed = "1", tries = 300)
    void anyTextIsReadOrRefusedWithAdvice(
            @ForAll @Chars({'1', '0', '=', ',', '@', '.', ' ', 's'}) @StringLength(max = 8) String text) {
        try {
            assertThat(MarkerLabels.parse(text).apply(List.of(new Annotation(0, 0, "1")), 9))
                    .hasSize(1);
        } catch (IllegalArgumentException e) {
            assertThat(e).hasMessageContaining("--labels");
        }
    }
}
