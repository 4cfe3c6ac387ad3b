package org.lumikey.cli.bedside;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lumikey.cli.dispatch.Cli;
import org.lumikey.testing.Needs;

/** Release 1.0.0 recorded the synthetic user typing HI WATER PLEASE, and wrote the events beside the recording. */
class EarlierRecordingTest {
    private static final Path SAMPLE =
            Needs.root().resolve("controller/app/src/test/resources/org/lumikey/cli/bedside/release-1.0.0");

    @TempDir
    Path home;

    @Test
    void givesTheSameSelectionsAndTheTextUpToTheFirstCompletion() throws IOException {
        List<String> then = Files.readAllLines(SAMPLE.resolve("events.jsonl"));

        Cli replay = replay();

        assertThat(replay.out().lines())
                .containsExactlyElementsOf(
                        then.stream().filter(line -> !line.contains("WATER")).toList());
        assertThat(replay.err()).contains("not decoded again", "not known after 25 s");
    }

    @Test
    void endsAtTheTimeAskedFor() {
        assertThat(replay("--seconds", 8).lastJson().get("text").asText()).isEqualTo("HI");
    }

    @Test
    void isDecodedAgainWithAnotherDecoder() {
        Cli replay = replay("--classic", "--seconds", 8);

        assertThat(replay.lastJson().get("t").asDouble()).isEqualTo(6);
        assertThat(replay.err()).doesNotContain("not decoded again");
    }

    private Cli replay(Object... options) {
        Stream<Object> usual = Stream.of("--eeg", SAMPLE.resolve("run.bdf"), "--fast", "--events", "-", "--home", home);
        Cli run = Cli.run(
                new RunCommand(), Stream.concat(usual, Stream.of(options)).toArray());
        assertThat(run.status()).as(run.err()).isZero();
        return run;
    }
}
