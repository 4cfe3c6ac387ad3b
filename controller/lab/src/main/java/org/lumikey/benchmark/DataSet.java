package org.lumikey.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lumikey.decode.DecoderKind;
import org.lumikey.decode.DecoderOptions;
import org.lumikey.decode.Training;
import org.lumikey.eeg.ChannelChoice;
import org.lumikey.eeg.file.ReadOptions;
import org.lumikey.eeg.file.Recording;
import org.lumikey.eeg.file.Recordings;
import org.lumikey.eeg.file.TextFiles;
import org.lumikey.offline.Decoding;
import org.lumikey.offline.Summary;
import org.lumikey.offline.Trainer;
import org.lumikey.timing.Wave;

/** A folder of labelled recordings, with the targets that they are decoded against and the channels used. */
record DataSet(Path folder, List<Wave> targets, ReadOptions options) {
    private static final int MOST_TEXT_BYTES = 1 << 20;
    private static final List<Wave> TENTHS =
            IntStream.rangeClosed(50, 80).mapToObj(i -> Wave.of(i / 10.0)).toList();

    static DataSet ledGrid(Path data) {
        return new DataSet(data.resolve("led-5to8hz"), TENTHS, ReadOptions.DEFAULT);
    }

    static DataSet ledAndRest(Path data) {
        return new DataSet(
                data.resolve("led-and-rest"), List.of(Wave.of(13), Wave.of(17), Wave.of(21)), ReadOptions.DEFAULT);
    }

    static DataSet rest(Path data) {
        return new DataSet(data.resolve("rest"), TENTHS, ReadOptions.DEFAULT);
    }

    static DataSet phaseKeys(Path data) {
        List<Wave> keys = IntStream.range(0, 32)
                .mapToObj(i -> Wave.of(8 + Math.floor(i / 4.0), 90.0 * (i % 4)))
                .toList();
        return new DataSet(data.resolve("phase-32keys"), keys, ReadOptions.DEFAULT);
    }

    /** The public messages, one a line. */
    static String text(Path data) throws IOException {
        Path file = data.resolve("text/sent_dev_aac.txt");
        if (!Files.isRegularFile(file)) {
            throw missing(file);
        }
        return TextFiles.read(file, MOST_TEXT_BYTES);
    }

    private static IllegalArgumentException missing(Path path) {
        return new IllegalArgumentException("The data in " + path
                + " is missing. Give the folder of the public data; see docs/researchers/data.md.");
    }

    DataSet only(String channel) {
        return new DataSet(folder, targets, ReadOptions.of(ChannelChoice.parse(channel)));
    }

    /** The recordings whose names hold this text, in order of name. */
    List<Path> files(String part) throws IOException {
        if (Files.isDirectory(folder)) {
            try (Stream<Path> listing = Files.list(folder)) {
                List<Path> files = listing.filter(file -> file.toString().matches("(?i).*\\.[eb]df"))
                        .filter(file -> file.getFileName().toString().contains(part))
                        .sorted()
                        .toList();
                if (!files.isEmpty()) {
                    return files;
                }
            }
        }
        throw missing(folder);
    }

    /** Every recording decoded untrained, each by a new decoder. */
    Summary untrained(DecoderKind kind, OptionalDouble window) throws IOException {
        Summary total = new Summary(targets.size());
        for (Path file : files("")) {
            total.add(decode(kind, window, file, List.of()));
        }
        return total;
    }

    /** One recording, decoded exactly as the {@code decode} command would. */
    Summary decode(DecoderKind kind, OptionalDouble window, Path file, List<Path> lessons) throws IOException {
        Decoding decoding = new Decoding(kind, new DecoderOptions(window, DecoderOptions.Harmonics.BOTH), targets);
        try (Recording recording = Recordings.open(file, options)) {
            Optional<Training> training = lessons.isEmpty()
                    ? Optional.empty()
                    : Optional.of(Trainer.train(decoding, recording.info(), lessons, options, warning -> {})
                            .training());
            return decoding.run(recording, training, Double.POSITIVE_INFINITY, decision -> {});
        }
    }
}
