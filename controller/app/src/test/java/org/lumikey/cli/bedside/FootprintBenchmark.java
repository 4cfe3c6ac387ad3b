package org.lumikey.cli.bedside;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.lumikey.testing.Needs;

/**
 * What the box costs while it types from the synthetic user's eight channels, with the LEDs' timing, an 800x480
 * display and the web page running. Arguments: the launcher (default: the checkout's), and the seconds to type for.
 */
public final class FootprintBenchmark {
    private static final int STARTS = 5;
    private static final String TEXT = "PLEASE TELL THE NURSE THAT MY LEFT ARM HURTS WHEN I AM TURNED ONTO THAT SIDE";

    private FootprintBenchmark() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        String launcher =
                args.length > 0 ? args[0] : Needs.root().resolve("lumikey").toString();
        int seconds = args.length > 1 ? Integer.parseInt(args[1]) : 60;
        List<Double> readySeconds = new ArrayList<>();
        for (int start = 1; start <= STARTS; start++) {
            Path home = Files.createTempDirectory("lumikey");
            long launched = System.nanoTime();
            Process box = launch(launcher, home);
            try {
                awaitTyping(box.inputReader(StandardCharsets.UTF_8));
                readySeconds.add((System.nanoTime() - launched) / 1e9);
                if (start == STARTS) {
                    measureTyping(box, seconds);
                }
            } finally {
                box.destroyForcibly().waitFor();
                delete(home);
            }
        }
        readySeconds.sort(null);
        System.out.printf("ready      %.2f s after launch (median of %d)%n", readySeconds.get(STARTS / 2), STARTS);
    }

    private static Process launch(String launcher, Path home) throws IOException {
        Files.writeString(home.resolve("lumikey.toml"), "[speech]\nenabled = false\n[web]\nport = 0\n");
        List<String> command = new ArrayList<>(List.of(launcher, "run", "--home", home.toString()));
        command.addAll(List.of("--eeg", "sim:" + TEXT, "--start", "typing", "--events", "-", "--leds", "none"));
        command.addAll(List.of("--display", "fb:" + Files.createFile(home.resolve("screen"))));
        return new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
    }

    private static void awaitTyping(BufferedReader events) throws IOException {
        if (events.lines().noneMatch(line -> line.contains("\"state\":\"typing\""))) {
            throw new IOException("The box ended before it was ready.");
        }
    }

    private static void measureTyping(Process box, int seconds) throws IOException, InterruptedException {
        Duration before = box.info().totalCpuDuration().orElseThrow();
        Thread.sleep(1000L * seconds);
        Duration used = box.info().totalCpuDuration().orElseThrow().minus(before);
        String peak = Files.readString(Path.of("/proc/" + box.pid() + "/status"))
                .replaceAll("(?s).*VmHWM:\\s*(\\d+).*", "$1");
        System.out.printf("start-up   %.2f s of processor time%n", before.toMillis() / 1e3);
        System.out.printf("processor  %.1f %% of one core over %d s%n", used.toMillis() / 10.0 / seconds, seconds);
        System.out.printf("memory     %.0f MB resident at the peak%n", Long.parseLong(peak) * 1024 / 1e6);
    }

    private static void delete(Path folder) throws IOException {
        try (Stream<Path> paths = Files.walk(folder)) {
            for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(path);
            }
        }
    }
}
