package org.lumikey.cli.bedside;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lumikey.cli.Main;
import org.lumikey.store.Home;
import org.lumikey.store.PersonStore;
import org.lumikey.store.Profile;
import org.lumikey.store.Spoken;

/**
 * Kills the real box with SIGKILL while it types, again and again in one home. Each kill needs a new JVM, so there are
 * only a few unless {@code -Dlumikey.kills=100} asks for more.
 */
class PulledPlugTest {
    private static final int KILLS = Integer.getInteger("lumikey.kills", 12);
    private static final int KILLED = 128 + 9;
    private static final ObjectMapper JSON = new ObjectMapper();

    /** SPACE speaks the message on the PUNCTUATION page. */
    private static final List<String> KEYS_THAT_SPEAK = List.of("ENTER", "SPACE");

    private final Random random = new Random(6);

    @TempDir
    Path folder;

    // What the person has seen so far.
    private final List<String> finished = new ArrayList<>();
    private String shown = "";
    private String keyUnderWay = "";

    @Test
    void noShownTextIsLostAndNoProfileIsDamaged() throws IOException, InterruptedException {
        Home home = new Home(folder.resolve("home"));
        try (PersonStore store = home.open("default")) {
            store.saveProfile(Profile.fresh().withScreened(true).withExcludedHz(List.of(15.0)));
        }
        Profile profile = Profile.fresh();
        for (int kill = 0; kill < KILLS; kill++) {
            typeUntilKilled(home, kill % 4 == 3);

            try (PersonStore store = home.peek("default")) {
                checkText(
                        store.loadText(),
                        store.loadSpoken().stream().map(Spoken::message).toList());
                profile = store.loadProfile();
                assertThat(profile.screened()).isTrue();
                assertThat(profile.excludedHz()).containsExactly(15.0);
                assertThat(store.notices()).isEmpty();
                assertThat(store.folder()).isDirectoryNotContaining("glob:**.damaged-*");
            }
        }
        assertThat(finished).as("messages finished between the kills").isNotEmpty();
        assertThat(profile.words()).as("the profile was being rewritten").isNotEmpty();
    }

    /** The box stores before it shows, so the disk may be one selection ahead, but never behind. */
    private void checkText(String stored, List<String> history) {
        assertThat(history).hasSizeBetween(finished.size(), finished.size() + 1);
        assertThat(history.subList(0, finished.size())).isEqualTo(finished);
        if (history.size() > finished.size()) {
            assertThat(keyUnderWay).isIn(KEYS_THAT_SPEAK);
            assertThat(history).last().isEqualTo(shown.strip());
            assertThat(stored).isIn(shown, "");
            finished.add(shown.strip());
        } else if (keyUnderWay.equals("BACKSPACE")) {
            assertThat(shown).startsWith(stored);
        } else if (keyUnderWay.isEmpty()) {
            assertThat(stored).isEqualTo(shown);
        } else {
            assertThat(stored).startsWith(shown.stripTrailing());
        }
        shown = stored;
        keyUnderWay = "";
    }

    /** Kills come from 10 microseconds to 30 ms after a selection, when files are being saved, or during the start. */
    private void typeUntilKilled(Home home, boolean whileStarting) throws IOException, InterruptedException {
        Process box = start(home);
        Runnable kill = box.toHandle()::destroyForcibly;
        CompletableFuture.delayedExecutor(whileStarting ? random.nextInt(1500) : 120_000, TimeUnit.MILLISECONDS)
                .execute(kill);
        int selectionsLeft = 1 + random.nextInt(12);
        long delayNanos = (long) Math.pow(10, 4 + 3.5 * random.nextDouble());
        try (BufferedReader events = box.inputReader(StandardCharsets.UTF_8)) {
            for (String line = events.readLine(); line != null; line = events.readLine()) {
                if (line.contains("\"selection\"") && --selectionsLeft == 0) {
                    assertThatIOException()
                            .isThrownBy(() -> home.open("default"))
                            .withMessageContaining("Another Lumikey");
                    LockSupport.parkNanos(delayNanos);
                    kill.run();
                }
                follow(JSON.readTree(line));
            }
        } finally {
            kill.run();
        }
        assertThat(box.waitFor()).as(Files.readString(folder.resolve("errors"))).isEqualTo(KILLED);
        assertThat(whileStarting || selectionsLeft <= 0)
                .as("the box was typing")
                .isTrue();
    }

    private void follow(JsonNode event) {
        if (event.has("key")) {
            keyUnderWay = event.get("key").asText();
        } else if (event.has("text")) {
            String text = event.get("text").asText();
            if (keyUnderWay.isEmpty()) {
                assertThat(text).as("the text after a restart").isEqualTo(shown);
            } else if (KEYS_THAT_SPEAK.contains(keyUnderWay) && text.isEmpty() && !shown.isBlank()) {
                finished.add(shown.strip());
            }
            shown = text;
            keyUnderWay = "";
        }
    }

    private Process start(Home home) throws IOException {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(List.of("-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1", "-XX:-UsePerfData"));
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
        command.addAll(
                List.of("run", "--eeg", "sim:" + "MORE TEA\nHELP ME\n".repeat(20), "--fast", "--start", "typing"));
        command.addAll(List.of("--leds", "none", "--display", "none", "--events", "-", "--home", home.folder() + ""));
        ProcessBuilder builder = new ProcessBuilder(command)
                .redirectError(folder.resolve("errors").toFile());
        builder.environment().remove("LUMIKEY_SETTINGS");
        return builder.start();
    }
}
