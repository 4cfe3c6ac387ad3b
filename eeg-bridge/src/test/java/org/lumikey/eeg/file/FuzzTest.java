package org.lumikey.eeg.file;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.lumikey.eeg.ChannelChoice;
import org.lumikey.eeg.RecordingException;

/** Damaged files are read within the readers' promises or refused with a message. Set lumikey.fuzz for a longer run. */
class FuzzTest {
    private static final int ROUNDS = Integer.getInteger("lumikey.fuzz", 300);
    private static final List<String> TROUBLE = List.of(
            "0",
            "-1",
            "99999999",
            "1e99",
            "1e999",
            "1e-99",
            "NaN",
            ".",
            ",",
            ";",
            "\t",
            "\"",
            "\n",
            " ",
            "%",
            "#",
            "<",
            "&",
            "\0",
            "\u0014",
            "\u0015",
            "ÿÿÿÿÿÿÿ\u007f",
            "\bÿÿÿÿÿÿÿ\u007f",
            "\u0004ÿÿÿ\u007f");

    static Stream<Named<byte[]>> files() throws IOException {
        byte[] xdf = XdfReaderTest.eegAndMarkers()
                .samples(1, 0, 20, n -> n / 500.0)
                .offset(1, 0, 1)
                .marker(7, 1, "target 7")
                .boundary()
                .samples(1, 30, 40, n -> n / 500.0)
                .bytes();
        byte[] edf = new EdfFiles()
                .signal("Oz", "uV", 9)
                .signal("O1", "mV", 4)
                .discontinuous()
                .records(2)
                .record("+7||\n+7~1|rest|")
                .bytes();
        try (InputStream bdf = Objects.requireNonNull(FuzzTest.class.getResourceAsStream("format-1.bdf"))) {
            return Stream.of(
                    Named.of("EDF", edf),
                    Named.of("BDF", bdf.readAllBytes()),
                    Named.of("XDF", xdf),
                    Named.of("gzip", XdfReaderTest.gzip(xdf)),
                    Named.of("CSV", TextRecordingTest.TABLE.getBytes(UTF_8)),
                    Named.of("UTF-16", TextRecordingTest.TABLE.replace(',', ';').getBytes(UTF_16)),
                    Named.of(
                            "OpenBCI",
                            AmplifierTextTest.openBci(9, 2, n -> n == 4).getBytes(UTF_8)),
                    Named.of("Neuroelectrics", start("nanovolt-stamps.easy")),
                    Named.of("Cyton SD card", start("card-hex.txt")),
                    Named.of("no names", start("no-column-names.csv")),
                    Named.of("Mind Monitor", start("band-powers-and-raw.csv")),
                    Named.of("Status", start("status-triggers.bdf")),
                    Named.of("BrainFlow", AmplifierTextTest.brainFlow(13, 11, 1).getBytes(UTF_8)));
        }
    }

    @ParameterizedTest
    @MethodSource("files")
    @Timeout(value = 600, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void neverCrashesOrHangs(byte[] file) {
        ReadOptions options = new ReadOptions(ChannelChoice.DEFAULT, OptionalDouble.of(250));
        Random coin = new Random(1);
        fuzz(file, bytes -> Loaded.from(bytes, coin.nextBoolean() ? options : ReadOptions.DEFAULT));
    }

    @Test
    @Timeout(value = 600, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void neitherDoesBrainVision(@TempDir Path folder) throws IOException {
        Files.write(folder.resolve("a.eeg"), new byte[60]);
        // One text serves as both the header and the marker file.
        fuzz((BrainVisionTest.HEADER + BrainVisionTest.MARKERS).getBytes(UTF_8), bytes -> {
            Files.write(folder.resolve("a.vmrk"), bytes);
            return Loaded.from(Files.write(folder.resolve("a.vhdr"), bytes));
        });
    }

    private interface Loader {
        Loaded load(byte[] file) throws IOException;
    }

    private static byte[] start(String name) throws IOException {
        return Arrays.copyOf(Files.readAllBytes(UsersFilesTest.file(name)), name.endsWith(".bdf") ? 3400 : 1400);
    }

    private static void fuzz(byte[] file, Loader loader) {
        Random random = new Random(file.length);
        int refused = 0;
        for (int round = 0; round < ROUNDS; round++) {
            try {
                assertThat(loader.load(damaged(file, random)).samples()).isPositive();
            } catch (IOException | RuntimeException e) {
                // Only the channel choice may throw this, and never a subclass such as NumberFormatException.
                boolean aboutChannels = e.getClass() == IllegalArgumentException.class
                        && String.valueOf(e.getMessage()).contains("--channels");
                if (!(e instanceof RecordingException) && !aboutChannels) {
                    throw new AssertionError("in round " + round, e);
                }
                refused++;
            }
        }
        assertThat(refused).as("some damage is fatal and some is not").isBetween(1, ROUNDS - 1);
    }

    private static byte[] damaged(byte[] file, Random random) {
        StringBuilder text = new StringBuilder(new String(file, ISO_8859_1));
        for (int edits = 1 + random.nextInt(4); edits > 0 && !text.isEmpty(); edits--) {
            int at = random.nextInt(text.length());
            String trouble = TROUBLE.get(random.nextInt(TROUBLE.size()));
            switch (random.nextInt(8)) {
                case 0 -> text.setLength(at);
                case 1 -> text.insert(at, trouble);
                case 2 -> text.delete(at, at + random.nextInt(40));
                case 3 -> text.insert(at, text.substring(random.nextInt(at + 1), at));
                case 4, 5 -> text.setCharAt(at, (char) random.nextInt(256));
                default -> text.replace(at, at + trouble.length(), trouble);
            }
        }
        return text.toString().getBytes(ISO_8859_1);
    }
}
