package org.lumikey.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lumikey.testing.Needs;

class FaultHistoryTest {
    private static final Instant NOON = Instant.parse("2026-03-01T12:00:00.5Z");

    @TempDir
    Path home;

    private FaultHistory history;

    @BeforeEach
    void open() {
        history = new FaultHistory(new Home(home));
    }

    @Test
    void theSampleOfFormat1OpensWholeEvenAfterAPowerCutSpoiltItsEnd() throws IOException {
        Files.copy(getClass().getResourceAsStream("faults-format-1.log"), history.file());
        Files.write(history.file(), new byte[] {'2', '0', 0, 0, (byte) 0xff}, StandardOpenOption.APPEND);

        history.add(NOON, "Two\nlines.");

        assertThat(history.read())
                .containsExactly(
                        "2026-03-01T02:10:07Z\tThe box froze, and was restarted.",
                        "2026-03-01T06:41:55Z\tThere is no sound: no speaker was found. Plug a USB speaker in.",
                        "2026-03-01T12:00:00Z\tTwo lines.");
    }

    @Test
    void aFaultAtEveryRestartIsKeptOnceAnHour() throws IOException {
        for (int minute = 0; minute < 120; minute += 10) {
            history.add(NOON.plusSeconds(60L * minute), "The same.");
        }

        assertThat(history.read()).hasSize(2);
    }

    @Test
    void neitherTheBoxNorThePackagesScriptLetsItGrowPastItsLimit() throws Exception {
        Files.writeString(history.file(), "2026-01-01T00:00:00Z\tOld.\n".repeat(FaultHistory.MOST_FAULTS));
        history.add(NOON, "New. ".repeat(1000));
        noteCrash();

        assertThat(history.read()).hasSize(FaultHistory.MOST_FAULTS).allMatch(line -> line.length() < 500);
        assertThat(history.read().get(FaultHistory.MOST_FAULTS - 2)).contains("New.");
        assertThat(history.read().get(FaultHistory.MOST_FAULTS - 1)).contains("froze");
        assertThat(history.file()).content().startsWith("lumikey faults 1\n");
    }

    @Test
    void aLaterReleasesLogIsLeftAsItIs() throws Exception {
        Files.writeString(history.file(), "lumikey faults 2\nsomething new\n");

        assertThatIOException().isThrownBy(() -> history.add(NOON, "New.")).withMessageContaining("newer Lumikey");
        noteCrash();

        assertThat(history.file()).hasContent("lumikey faults 2\nsomething new\n");
    }

    private void noteCrash() throws IOException, InterruptedException {
        ProcessBuilder script = new ProcessBuilder(Needs.root() + "/deploy/package/note-crash");
        script.environment().put("STATE_DIRECTORY", home.toString());
        script.environment().put("SERVICE_RESULT", "watchdog");
        assertThat(script.start().waitFor()).isZero();
    }
}
