package org.lumikey.eeg.file;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.BigRange;
import net.jqwik.api.constraints.Scale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.lumikey.eeg.Annotation;
import org.lumikey.eeg.ChannelChoice;
import org.lumikey.eeg.RecordingException;
import org.lumikey.eeg.file.scan.DecimalMark;

/** Plain tables, as people and spreadsheets save them. */
class TextRecordingTest {
    private static final ReadOptions AT_250 = new ReadOptions(ChannelChoice.DEFAULT, OptionalDouble.of(250));
    static final String TABLE = table(
            "time,O1 (µV),Oz,marker",
            40,
            n -> format("%.3f,%.2f,%.3f,%s", n / 250.0, 1234.5 + n % 7, -0.125 * n, n == 5 ? "target 7" : ""));

    static String table(String header, int rows, IntFunction<String> row) {
        return IntStream.range(0, rows).mapToObj(row).collect(Collectors.joining("\n", header + "\n", "\n"));
    }

    @SuppressWarnings("AnnotateFormatMethod") // The annotation would put Error Prone on the class path.
    static String format(String format, Object... values) {
        return String.format(Locale.ROOT, format, values);
    }

    private static Loaded load(String text) throws IOException {
        return Loaded.from(text.getBytes(UTF_8));
    }

    static Stream<byte[]> waysOfSaving() {
        String mark = String.valueOf((char) 0xFEFF);
        String german = TABLE.replace(',', ';').replace('.', ',');
        Stream<byte[]> encodings = Stream.of(
                (mark + TABLE).getBytes(UTF_8),
                (mark + TABLE).getBytes(UTF_16LE),
                (mark + TABLE).getBytes(UTF_16BE),
                TABLE.getBytes(UTF_16LE),
                TABLE.getBytes(Charset.forName("windows-1252")));
        Stream<String> dialects = Stream.of(
                TABLE.replace("\n", "\r\n"),
                TABLE.replace('\n', '\r'),
                TABLE.strip(),
                TABLE.replace("\n", "\n\n,,,\n"),
                TABLE.replace("\n", ",\n"),
                TABLE.replace(",", ", "),
                TABLE.replace(',', '\t'),
                TABLE.replace('-', '−'),
                TABLE.replace("time", "TIME").replace("marker", "Marker"),
                TABLE.replaceFirst("\n", "\ns,uV,uV,\n"),
                "Session 3, left eye, 2026\n\n" + TABLE,
                "# " + TABLE,
                "sep=;\n" + german,
                german,
                german.replace(';', '\t'),
                german.replace(";1234,", ";1.234,"),
                german.replaceAll("[^;\n]+", "\"$0\"").replace(';', ','));
        return Stream.concat(encodings, dialects.map(text -> text.getBytes(UTF_8)));
    }

    @ParameterizedTest(name = "way {index}")
    @MethodSource("waysOfSaving")
    void givesTheSameResultHoweverItWasSaved(byte[] file) throws IOException {
        Loaded loaded = Loaded.from(file);
        assertThat(loaded.rows()).hasSize(40).isEqualTo(load(TABLE).rows());
        assertThat(loaded.rows().get(3).values()).containsExactly(1237.5, -0.375);
        assertThat(loaded.info().rate()).isEqualTo(250);
        assertThat(loaded.info().names()).containsExactly("O1", "Oz");
        assertThat(loaded.annotations()).containsExactly(new Annotation(0.02, 0, "target 7"));
        assertThat(loaded.warnings()).isEmpty();
    }

    @Property(seed = "1")
    void readsAnyNumberAsJavaDoes(
            @ForAll double value, @ForAll @BigRange(min = "-1e12", max = "1e12") @Scale(8) BigDecimal plain) {
        assertThat(DecimalMark.POINT.parse(Double.toString(value))).isEqualTo(value);
        assertThat(DecimalMark.COMMA.parse(plain.toPlainString().replace('.', ',')))
                .isEqualTo(Double.parseDouble(plain.toPlainString()));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '!',
            value = {
                "O1,Oz/1,5,2,25/3,5,4,75/!commas both between columns and as decimal marks",
                "O1\tOz/1,500\t2,250/3,500\t4,750/!decimals or thousands",
                "O1,Oz/1.5,2.5/3.5,oops/5.5,6.5/!has 'oops' on line 3 under 'Oz'",
                "O1,Oz/1.5,oops/3.5,4.5/5.5,6.5/!has 'oops' on line 2 under 'Oz'",
                "O1;Oz/1,5;2,5/3.5;4,5/5,5;6,5/!decimal mark differs",
                "O1,Oz/1.5,2.5/3.5/5.5,6.5/7.5,8.5/!2 columns, but line 3 has 1",
                "O1,Oz/1.5,2.5/3.5,4.5/!Give it with --rate",
                "time,Oz/0,2.5/4,4.5/8,1.5/!seconds, milliseconds or row numbers",
                "time,Oz/0.008,2.5/0.004,4.5/0,1.5/!no times steady enough",
                "1.5,2.5,1/3.5,4.5,2/!more columns than lines",
                "time,O1,Oz/!header but no samples",
                "Dear diary,/it rained./!not an EEG recording"
            })
    void refusesWhatItCannotReadWithCertainty(String lines, String message) {
        assertThatThrownBy(() -> load(lines.replace('/', '\n')))
                .isInstanceOf(RecordingException.class)
                .hasMessageContaining(message);
    }

    @Test
    void findsTheRateWhereverTheFileHasIt() throws IOException {
        List<String> files = List.of(
                table("time (ms),Oz", 3000, n -> Math.round(n * 1000 / 256.0) + "," + n % 9),
                table("timestamps,Oz", 3000, n -> format("%.3f,%d", 1.7e9 + n / 256.0, n % 9)),
                table("When,Oz", 3000, n -> format("2026-03-02 10:00:%06.3f,%d", n / 256.0, n % 9)),
                table("# Sampling rate: 256 Hz\nOz", 3000, n -> "" + n % 9));
        for (String file : files) {
            Loaded loaded = load(file);
            assertThat(loaded.info().rate()).isEqualTo(256);
            assertThat(loaded.samples()).isEqualTo(3000);
        }
    }

    @Test
    void oddTimeStampsDisturbNeitherTheRateNorTheCount() throws IOException {
        List<IntFunction<Double>> clocks = List.of(
                n -> n % 50 / 250.0,
                n -> n % 1000 / 250.0,
                n -> n == 900 ? 0 : 50 + n / 250.0,
                n -> n == 900 ? 9000 : 50 + n / 250.0,
                n -> (n - n % 125) / 250.0 + n % 125 * 2e-5,
                n -> (n - n % 20) / 250.0 + n % 20 * 1e-4);
        for (IntFunction<Double> clock : clocks) {
            Loaded loaded = load(table("time,Oz", 30_001, n -> clock.apply(n) + "," + n % 9));
            assertThat(loaded.info().rate()).isEqualTo(250);
            assertThat(loaded.samples()).isEqualTo(30_001);
        }
    }

    @Test
    void timesInWholeSecondsAreTooCoarseToGiveTheRate() throws IOException {
        String file = table("time,Oz", 5000, n -> (1_700_000_000 + n / 250) + "," + n % 9);
        assertThatThrownBy(() -> load(file)).hasMessageContaining("--rate");
        assertThat(Loaded.from(file.getBytes(UTF_8), AT_250).samples()).isEqualTo(5000);
    }

    @Test
    void missingRowsAndEmptyCellsAreGaps() throws IOException {
        Loaded loaded = load(table(
                "t,Oz", 1000, n -> n == 100 || (n >= 200 && n < 700) ? "" : n / 250.0 + "," + (n == 800 ? "NaN" : n)));
        assertThat(loaded.info().rate()).isEqualTo(250);
        assertThat(loaded.rows()).hasSize(498).allMatch(row -> row.values().get(0) == row.number());
        assertThat(loaded.warnings()).contains("lacks a value in 1");
    }

    @Test
    void scalesByTheUnitAndSaysSoWhenItMustGuess() throws IOException {
        assertThat(Loaded.from("O1 [mV],O2_V\n1.5,2e-6\n".getBytes(UTF_8), AT_250)
                        .rows()
                        .get(0)
                        .values())
                .containsExactly(1500.0, 2.0);
        Loaded volts = Loaded.from("Oz\n1.5e-5\n-2e-5\n".getBytes(UTF_8), AT_250);
        assertThat(volts.value(1, 0)).isCloseTo(-20, within(1e-9));
        assertThat(volts.warnings()).contains("taken as volts");
    }

    @Test
    void aLabelOnEveryRowMarksASpan() throws IOException {
        String file = table("Oz,label", 500, n -> n % 9 + (n < 250 ? ",rest" : ",target 8@90"));
        assertThat(Loaded.from(file.getBytes(UTF_8), AT_250).annotations())
                .containsExactly(new Annotation(0, 1, "rest"), new Annotation(1, 1, "target 8@90"));
    }

    @Test
    void numbersChannelsFromTheFirstElectrodeAndOpensAPhotodiodeByName() throws IOException {
        byte[] file = table(",time,photodiode,A,B", 9, n -> n + "," + n / 100.0 + ",1,2,3")
                .getBytes(UTF_8);
        assertThat(Loaded.from(file).info().names()).containsExactly("A", "B");
        assertThat(Loaded.from(file, ReadOptions.of(ChannelChoice.parse("2,Photodiode")))
                        .rows()
                        .get(0)
                        .values())
                .containsExactly(3.0, 1.0);
    }

    @Test
    void readsOneColumnOfDecimalCommas() throws IOException {
        assertThat(Loaded.from("Oz\n1,5\n-2,25\n".getBytes(UTF_8), AT_250).value(1, 0))
                .isEqualTo(-2.25);
    }

    @ParameterizedTest
    @CsvSource({"channel, O", "Electrode, ''"})
    void refusesChannelsThatAreListedOneBelowAnother(String heading, String prefix) {
        String file =
                table("time," + heading + ",value", 300, n -> n / 2 / 250.0 + "," + prefix + (1 + n % 2) + ",1.5");
        assertThatThrownBy(() -> load(file)).hasMessageContaining("a column for each channel");
    }

    @Test
    void readsATableFromRWhoseRowNumbersHaveNoHeading() throws IOException {
        String file = table("\"O1\" \"Oz\"", 300, n -> "\"" + (n + 1) + "\" " + n % 7 + ".5 -" + n % 5 + ".25");
        assertThat(Loaded.from(file.getBytes(UTF_8), AT_250).rows().get(1).values())
                .containsExactly(1.5, -1.25);
    }

    @Test
    void knowsATimeColumnInAnyLanguageByItsUnit() throws IOException {
        assertThat(load(table("Zeit [ms];Oz", 300, n -> 4 * n + ";" + n % 7 + ",5"))
                        .info()
                        .rate())
                .isEqualTo(250);
    }

    @Test
    void saysWhenValuesWithoutAUnitMayBeMillivolts() throws IOException {
        assertThat(Loaded.from("Oz\n0.015\n-0.002\n".getBytes(UTF_8), AT_250).warnings())
                .contains("small enough for millivolts");
    }

    @Test
    void dropsALastLineThatWasCutOff() throws IOException {
        Loaded loaded = load(TABLE + "0.160,12");
        assertThat(loaded.samples()).isEqualTo(40);
        assertThat(loaded.warnings()).contains("cut off");
    }
}
