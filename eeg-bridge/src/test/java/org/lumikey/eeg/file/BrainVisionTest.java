package org.lumikey.eeg.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lumikey.eeg.Annotation;
import org.lumikey.eeg.ChannelChoice;
import org.lumikey.testing.Needs;

class BrainVisionTest {
    static final String HEADER = """
            Brain Vision Data Exchange Header File Version 1.0
            [Common Infos]
            DataFile=C:\\Study\\old name.eeg
            MarkerFile=old name.vmrk
            DataFormat=BINARY
            DataOrientation=MULTIPLEXED
            NumberOfChannels=3
            SamplingInterval=4000
            [Binary Infos]
            BinaryFormat=INT_16
            [Channel Infos]
            Ch1=O1,,0.5
            Ch2=Belt,,1,ARU
            Ch3=O2,,0.001,mV
            """;
    static final String MARKERS = "[Marker Infos]\nMk1=Stimulus,S  1,251,1,0\nMk2=Comment,a\\1b,501,250,0\n";
    /** More than fit in the reader's buffer. */
    private static final int ROWS = 100_000;

    @TempDir
    Path folder;

    @Test
    void agreesWithMneOnARealRecording() throws IOException {
        Loaded loaded = Loaded.from(Needs.data("brainvision/test.vhdr"), ReadOptions.of(ChannelChoice.parse("O1")));

        assertThat(loaded.info().rate()).isEqualTo(1000);
        assertThat(loaded.rows()).hasSize(7900);
        assertThat(loaded.annotations()).hasSize(14).contains(new Annotation(0.486, 0, "S253"));
        assertThat(loaded.rows().stream()
                                .mapToDouble(row -> row.values().get(0))
                                .sum()
                        / 7900)
                .isCloseTo(14.70, within(0.005));
    }

    @ParameterizedTest
    @CsvSource({"MULTIPLEXED,NO", "VECTORIZED,YES"})
    void readsARenamedRecordingInEitherOrder(String orientation, String bigEndian) throws IOException {
        ByteBuffer data = ByteBuffer.allocate(12 * ROWS)
                .order(bigEndian.equals("YES") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        for (int i = 0; i < 3 * ROWS; i++) {
            data.putInt(orientation.equals("MULTIPLEXED") ? i / 3 - i % 3 : i % ROWS - i / ROWS);
        }
        Files.write(folder.resolve("new.eeg"), data.array());
        Files.writeString(folder.resolve("new.vmrk"), MARKERS);
        String header =
                HEADER.replace("MULTIPLEXED", orientation).replace("INT_16", "INT_32\nUseBigEndianOrder=" + bigEndian);

        Loaded loaded =
                Loaded.from(Files.writeString(folder.resolve("new.vhdr"), header), ReadOptions.of(ChannelChoice.ALL));

        assertThat(loaded.rows())
                .hasSize(ROWS)
                .allMatch(row -> row.values().equals(List.of(row.number() / 2.0, row.number() - 2.0)));
        assertThat(loaded.annotations()).containsExactly(new Annotation(1, 0, "S  1"), new Annotation(2, 1, "a,b"));
    }

    @ParameterizedTest
    @CsvSource({"A.VHDR, A.VMRK, A.EEG, eeg", "a.vhdr, a.vmrk, a.dat, dat"})
    void opensFromItsSamplesWithEndingsInCapitalsOrAsAnalyzerNamesThem(
            String header, String markers, String samples, String ending) throws IOException {
        Files.writeString(folder.resolve(header), HEADER.replace(".eeg", "." + ending));
        Files.writeString(folder.resolve(markers), MARKERS);

        Loaded loaded = Loaded.from(Files.write(folder.resolve(samples), new byte[60]));

        assertThat(loaded.rows()).hasSize(10);
        assertThat(loaded.annotations()).hasSize(2);
    }

    @Test
    void saysWhichPartIsMissing() throws IOException {
        Path header = Files.writeString(folder.resolve("a.vhdr"), HEADER);
        assertThatThrownBy(() -> Loaded.from(header)).hasMessageContaining("old name.eeg");

        Files.write(folder.resolve("old name.eeg"), new byte[61]);
        assertThat(Loaded.from(header).warnings()).contains("cut off", "without markers");

        Files.createFile(folder.resolve("a.vmrk"));
        assertThat(Loaded.from(header).warnings()).contains("marker file is empty");
    }
}
