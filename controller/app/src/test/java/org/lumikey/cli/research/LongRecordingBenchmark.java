package org.lumikey.cli.research;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import org.lumikey.cli.Main;
import org.lumikey.eeg.Channel;
import org.lumikey.eeg.SampleBlock;
import org.lumikey.eeg.StreamInfo;
import org.lumikey.eeg.file.BdfRecorder;

/**
 * Times {@code inspect} and {@code decode} on synthetic recordings of 1 and 8 hours, 8 channels at 250 Hz, each in a
 * JVM of its own with a 128 MB heap. The largest file takes 700 MB in the temporary folder. Arguments, if any, name the
 * commands to time.
 */
final class LongRecordingBenchmark {
    private static final int RATE = 250;
    private static final int CHANNELS = 8;

    private interface Format {
        void write(Path file, int seconds) throws IOException;
    }

    private LongRecordingBenchmark() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        List<String> commands = args.length == 0 ? List.of("inspect", "decode") : List.of(args);
        measure("BDF+", LongRecordingBenchmark::writeBdf, commands);
        // Decoding takes far longer than reading, so one format shows its cost.
        if (commands.contains("inspect")) {
            measure("XDF", LongRecordingBenchmark::writeXdf, List.of("inspect"));
            measure("OpenBCI text", LongRecordingBenchmark::writeText, List.of("inspect"));
        }
    }

    private static void measure(String name, Format format, List<String> commands)
            throws IOException, InterruptedException {
        Path folder = Files.createTempDirectory("lumikey-long");
        Path file = folder.resolve("recording");
        try {
            for (int hours : new int[] {1, 8}) {
                Files.deleteIfExists(file);
                format.write(file, hours * 3600);
                for (String command : commands) {
                    System.out.printf(
                            Locale.ROOT,
                            "%-12s  %d h  %3d MB  %-7s  %5.1f s%n",
                            name,
                            hours,
                            Files.size(file) / 1_000_000,
                            command,
                            seconds(command, file));
                }
            }
        } finally {
            Files.deleteIfExists(file);
            Files.delete(folder);
        }
    }

    private static double seconds(String command, Path file) throws IOException, InterruptedException {
        List<String> line = new ArrayList<>();
        line.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        Collections.addAll(line, "-Xmx128m", "-XX:+UseSerialGC", "-cp", System.getProperty("java.class.path"));
        Collections.addAll(line, Main.class.getName(), command, file.toString(), "--json");
        if (command.equals("decode")) {
            Collections.addAll(line, "--targets", "5.0:7.9:0.1");
        }
        long start = System.nanoTime();
        int status = new ProcessBuilder(line)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start()
                .waitFor();
        if (status != 0) {
            throw new IOException(command + " ended with status " + status);
        }
        return (System.nanoTime() - start) / 1e9;
    }

    /** One second of noise, with a weak response at 7 Hz. */
    private static double[][] second(Random random) {
        double[][] values = new double[CHANNELS][RATE];
        for (double[] channel : values) {
            for (int i = 0; i < RATE; i++) {
                channel[i] = 20_000 + 10 * random.nextGaussian() + Math.sin(2 * Math.PI * 7 * i / RATE);
            }
        }
        return values;
    }

    private static void writeBdf(Path file, int seconds) throws IOException {
        Random random = new Random(1);
        List<Channel> channels = IntStream.rangeClosed(1, CHANNELS)
                .mapToObj(number -> new Channel("EEG " + number, 187_500))
                .toList();
        try (BdfRecorder recorder = BdfRecorder.create(file, new StreamInfo("Synthetic", RATE, channels))) {
            for (long second = 0; second < seconds; second++) {
                recorder.write(new SampleBlock(second * RATE, second(random)));
                // The recorder never makes its caller wait, so keep no more than ten minutes ahead of the disk.
                while (Files.size(file) < (second - 600) * RATE * CHANNELS * 3) {
                    Thread.onSpinWait();
                }
            }
        }
    }

    private static void writeText(Path file, int seconds) throws IOException {
        Random random = new Random(1);
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write("%OpenBCI Raw EEG Data\n%Number of channels = 8\n%Sample Rate = 250.0 Hz\n");
            for (long second = 0; second < seconds; second++) {
                double[][] values = second(random);
                for (int i = 0; i < RATE; i++) {
                    long number = second * RATE + i;
                    StringBuilder row = new StringBuilder().append(number % 256);
                    for (double[] channel : values) {
                        long tenths = Math.round(channel[i] * 10);
                        row.append(", ").append(tenths / 10).append('.').append(tenths % 10);
                    }
                    out.append(row.append(", ")
                            .append(1_700_000_000_000L + number / 4 * 16)
                            .append('\n'));
                }
            }
        }
    }

    private static void writeXdf(Path file, int seconds) throws IOException {
        Random random = new Random(1);
        byte[] header = ("<info><type>EEG</type><channel_count>8</channel_count><nominal_srate>250</nominal_srate>"
                        + "<channel_format>float32</channel_format></info>")
                .getBytes(StandardCharsets.UTF_8);
        try (OutputStream out = Files.newOutputStream(file)) {
            out.write("XDF:".getBytes(StandardCharsets.UTF_8));
            out.write(chunk(2, header.length).put(header).array());
            for (int second = 0; second < seconds; second++) {
                double[][] values = second(random);
                ByteBuffer chunk =
                        chunk(3, 2 + RATE * (9 + 4 * CHANNELS)).put((byte) 1).put((byte) RATE);
                for (int i = 0; i < RATE; i++) {
                    chunk.put((byte) 8).putDouble(second + (double) i / RATE);
                    for (double[] channel : values) {
                        chunk.putFloat((float) channel[i]);
                    }
                }
                out.write(chunk.array());
            }
        }
    }

    /** A chunk of stream 1, with room left for its content. */
    private static ByteBuffer chunk(int tag, int contentBytes) {
        return ByteBuffer.allocate(11 + contentBytes)
                .order(ByteOrder.LITTLE_ENDIAN)
                .put((byte) 4)
                .putInt(6 + contentBytes)
                .putShort((short) tag)
                .putInt(1);
    }
}
