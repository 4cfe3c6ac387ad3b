package org.lumikey.cli.bedside;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.lumikey.cli.dispatch.Cli;

/**
 * Counts the runs in which the text changes after the synthetic user has typed HELLO and stopped. Usage: {@code
 * tools/bench StraySelectionsBenchmark [SEEDS]}
 */
public final class StraySelectionsBenchmark {
    private StraySelectionsBenchmark() {}

    public static void main(String[] args) throws IOException {
        int seeds = args.length > 0 ? Integer.parseInt(args[0]) : 300;
        List<Integer> strays = new ArrayList<>();
        List<Integer> unfinished = new ArrayList<>();
        for (int seed = 1; seed <= seeds; seed++) {
            List<String> texts = texts(seed);
            if (!texts.contains("HELLO")) {
                unfinished.add(seed);
            } else if (!texts.get(texts.size() - 1).equals("HELLO")) {
                strays.add(seed);
            }
        }
        System.out.println("Of " + seeds + " seeds, " + strays + " end with a stray selection, and " + unfinished
                + " do not finish in time.");
    }

    private static List<String> texts(int seed) throws IOException {
        Path home = Files.createTempDirectory("lumikey-strays");
        String options = "--eeg sim:HELLO --leds none --display none --start typing --fast --seconds 35 --events -";
        Object[] words = Stream.concat(Stream.of(options.split(" ")), Stream.of("--seed", seed, "--home", home))
                .toArray();
        List<String> texts = Cli.run(new RunCommand(), words).json().stream()
                .filter(event -> event.has("text"))
                .map(event -> event.get("text").asText())
                .toList();
        try (Stream<Path> files = Files.walk(home)) {
            files.sorted(Comparator.reverseOrder())
                    .forEach(file -> file.toFile().delete());
        }
        return texts;
    }
}
