package org.lumikey.eeg.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Random;
import java.util.concurrent.Semaphore;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Scale;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lumikey.eeg.Annotation;
import org.lumikey.eeg.Channel;
import org.lumikey.eeg.SampleBlock;
import org.lumikey.eeg.StreamInfo;
import org.lumikey.eeg.file.edf.BdfExtensions;
import org.lumikey.eeg.file.edf.BdfLayout;
import org.lumikey.eeg.file.edf.BdfWriter;

class BdfRecorderTest {
    private static final LocalDateTime START = LocalDateTime.of(2026, 3, 2, 10, 20, 30);
    private static final List<Channel> CHANNELS =
            List.of(new Channel("Oz", 187_500), Channel.named("Stirn über dem Auge"), new Channel("EOG", 590.80704));
    private static final StreamInfo INFO = new StreamInfo("BDF+", 250, CHANNELS);

    static SampleBlock noise(long first, int length) {
        Random random = new Random(first);
        return new SampleBlock(
                first,
                IntStream.range(0, CHANNELS.size())
                        .mapToObj(channel -> random.doubles(length, -500, 500).toArray())
                        .toArray(double[][]::new));
    }

    @Property(tries = 40, seed = "1")
    void anyRateAndAnyGapsComeBackExactly(
            @ForAll @DoubleRange(min = 0.5, max = 2100) @Scale(7) double rate,
            @ForAll @Size(min = 1, max = 80) List<@IntRange(max = 599) Integer> pieces)
            throws IOException {
        Path folder = Files.createTempDirectory("recorder");
        Path path = folder.resolve("night.bdf");
        StreamInfo info = new StreamInfo("BDF+", rate, CHANNELS);
        List<Loaded.Row> expected = new ArrayList<>();
        long end = 0;
        try (BdfRecorder recorder = BdfRecorder.create(path, info)) {
            for (int piece : pieces) {
                SampleBlock block = noise(end + (piece % 7 == 0 ? piece : piece % 2), 1 + piece % 13);
                recorder.write(block);
                expected.addAll(Loaded.rows(recorder.quantise(block)));
                end = block.end();
            }
        }
        assertThat(Loaded.from(path)).isEqualTo(new Loaded(info, end, List.of(), "", expected));
        Files.delete(path);
        Files.delete(folder);
    }

    @Test
    void storesACytonsCountsAndItsFullScale(@TempDir Path folder) throws IOException {
        double count = 4_500_000.0 / 24 / 8_388_607;
        try (BdfRecorder recorder = BdfRecorder.create(folder.resolve("a.bdf"), INFO)) {
            double[] values = {0, 1234 * count, 187_500, -187_500.02, 1e9};
            SampleBlock stored = recorder.quantise(new SampleBlock(0, new double[][] {values, values, values}));
            assertThat(stored.microvolts()[0])
                    .containsExactly(new double[] {0, 1234 * count, 187_500, -187_500, 187_500}, within(1e-9));
            assertThat(Loaded.rows(recorder.quantise(stored))).isEqualTo(Loaded.rows(stored));
        }
    }

    @Test
    void keepsThousandsOfAnnotationsMadeAtOnceWhateverTheySay(@TempDir Path folder) throws IOException {
        Path path = folder.resolve("a.bdf");
        List<Annotation> notes = IntStream.range(0, 3000)
                .mapToObj(i -> new Annotation(i / 1000.0, i % 2, "selection é 字 " + i))
                .toList();
        try (BdfRecorder recorder = BdfRecorder.create(path, INFO)) {
            recorder.write(noise(0, 250));
            for (Annotation note : notes) {
                recorder.annotate(note);
            }
            recorder.annotate(new Annotation(5, 0, "a\0+0\u0014b"));
            recorder.annotate(new Annotation(6, 0, "😀".repeat(5000)));
            recorder.annotate(new Annotation(-1, 9, BdfExtensions.GAP));
        }
        Loaded loaded = Loaded.from(path);
        assertThat(loaded.rows()).hasSize(250);
        assertThat(loaded.samples()).isEqualTo(250);
        assertThat(loaded.annotations().subList(1, 3001)).isEqualTo(notes);
        assertThat(loaded.annotations().get(3001).text()).isEqualTo("a +0 b");
        assertThat(loaded.annotations().get(3002).text()).matches("(😀){250,}");
    }

    @Test
    void aReplayHasEveryChannelThatTheBoxHad(@TempDir Path folder) throws IOException {
        Path path = folder.resolve("a.bdf");
        List<Channel> channels = List.of(Channel.named("Fz"), Channel.named("Oz"), Channel.named("Photodiode"));
        try (BdfRecorder recorder = BdfRecorder.create(path, new StreamInfo("Cyton", 250, channels))) {
            recorder.write(noise(0, 1));
        }
        try (Recording replay = Recordings.openForReplay(path, ReadOptions.DEFAULT)) {
            assertThat(replay.info().channels()).isEqualTo(channels);
        }
        assertThat(Loaded.from(path).info().names()).containsExactly("Fz", "Oz");
    }

    @Test
    void neverOverwrites(@TempDir Path folder) throws IOException {
        Path path = Files.writeString(folder.resolve("a.bdf"), "precious");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> BdfRecorder.create(path, INFO))
                .withMessageContaining("already exists");
        assertThat(path).hasContent("precious");
    }

    @Test
    void theFileIsWholeWithoutEverBeingClosed(@TempDir Path folder) throws IOException {
        Path path = folder.resolve("a.bdf");
        try (RandomAccessFile file = new RandomAccessFile(path.toFile(), "rw")) {
            BdfWriter writer = new BdfWriter(file, new BdfLayout(INFO), START);
            writer.write(noise(0, 100));
            writer.write(noise(300, 520));
        }
        Loaded loaded = Loaded.from(path);
        assertThat(loaded.warnings()).isEmpty();
        assertThat(loaded.samples()).isEqualTo(750);
        assertThat(loaded.rows()).hasSize(550);
    }

    @Test
    void aFullDiskIsReportedOnceAndLeavesAValidFile(@TempDir Path folder) throws IOException {
        Path path = folder.resolve("a.bdf");
        RandomAccessFile small = new RandomAccessFile(path.toFile(), "rw") {
            @Override
            public void write(byte[] bytes) throws IOException {
                int room = (int) Math.min(bytes.length, 10_000 - getFilePointer());
                super.write(bytes, 0, room);
                if (room < bytes.length) {
                    throw new IOException("No space left on device");
                }
            }
        };
        BdfRecorder recorder = new BdfRecorder(path, new BdfLayout(INFO), small, START);
        recorder.write(noise(0, 5000));
        assertThatIOException().isThrownBy(recorder::close).withMessageContaining("disk is full");
        recorder.write(noise(5000, 1));

        Loaded loaded = Loaded.from(path);
        assertThat(loaded.samples()).isEqualTo(500);
        assertThat(loaded.warnings()).isEmpty();
    }

    @Test
    void aStalledDiskNeitherBlocksTheCallerNorFillsTheMemory(@TempDir Path folder) throws IOException {
        Path path = folder.resolve("a.bdf");
        Semaphore writes = new Semaphore(1);
        RandomAccessFile stalling = new RandomAccessFile(path.toFile(), "rw") {
            @Override
            public void write(byte[] bytes) throws IOException {
                writes.acquireUninterruptibly();
                super.write(bytes);
            }
        };
        double[][] minute = noise(0, 15_000).microvolts();
        try (BdfRecorder recorder = new BdfRecorder(path, new BdfLayout(INFO), stalling, START)) {
            assertThatIOException()
                    .isThrownBy(() -> {
                        for (long first = 0; first < 200 * 15_000; first += 15_000) {
                            recorder.write(new SampleBlock(first, minute));
                        }
                    })
                    .withMessageContaining("cannot keep up");
            writes.release(1_000_000);
        }
        try (Recording recording = Recordings.open(path)) {
            assertThat(recording.samples()).isGreaterThan(60 * 15_000);
        }
    }

    @Test
    void writesTheSameUnderAGermanLocale() {
        BdfLayout layout = new BdfLayout(new StreamInfo("", 250.33, CHANNELS));
        byte[] usual = layout.header(START);
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.GERMANY);
        try {
            assertThat(layout.header(START)).isEqualTo(usual);
        } finally {
            Locale.setDefault(before);
        }
    }

    @Test
    void opensTheFirstFormatAndRefusesALaterOne() throws IOException {
        try (InputStream in = Objects.requireNonNull(getClass().getResourceAsStream("format-1.bdf"))) {
            byte[] file = in.readAllBytes();
            Loaded loaded = Loaded.from(file);
            assertThat(loaded.info()).isEqualTo(new StreamInfo("BDF+", 10.01, CHANNELS));
            assertThat(loaded.numbers()).containsExactly(0L, 1L, 12L, 13L);
            assertThat(loaded.value(3, 0)).isCloseTo(-40, within(0.02));
            assertThat(loaded.annotations()).containsExactly(new Annotation(0.5, 1, "target 7"));

            int version = new String(file, StandardCharsets.ISO_8859_1).indexOf("format=1");
            assertThatThrownBy(() -> Loaded.from(EdfFiles.patched(file, version, "format=2")))
                    .hasMessageContaining("newer Lumikey");
        }
    }
}
