package org.lumikey.cli.bedside;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lumikey.cli.dispatch.Cli;

class RunOnScreenTest {
    @TempDir
    Path home;

    @Test
    void itSaysWhereTheKeysAreAndNeedsScreeningAndThenAPage() throws IOException {
        Cli unscreened = run("port = 0");
        Cli.run(new ProfileCommand(), "--screened", "--home", home);
        Cli screened = run("port = 0");

        assertThat(unscreened.err())
                .containsPattern("Open http://127.0.0.1:\\d+/panel ")
                .doesNotContain("fb0");
        assertThat(unscreened.out()).contains("\"stopped\"").doesNotContain("\"typing\"");
        assertThat(screened.out()).contains("\"waiting\"").doesNotContain("\"typing\"");
    }

    @Test
    void whatAScreenCannotDoIsRefused() throws IOException {
        assertThat(run("port = 0", "--mode", "yes-no").err()).contains("closed eyelids");
        assertThat(run("port = 0", "--fast").err()).contains("virtual time");
        assertThat(run("port = 0", "--eeg", "cython").err()).contains("neither a file nor", "cyton, ");
        assertThat(run("enabled = false").err()).contains("Set web.enabled");
        try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            Cli second = run("port = " + taken.getLocalPort());

            assertThat(second.status()).isEqualTo(2);
            assertThat(second.err()).contains("change web.port");
        }
    }

    private Cli run(String webSetting, String... more) throws IOException {
        Files.writeString(home.resolve("lumikey.toml"), "[speech]\nenabled = false\n[web]\n" + webSetting + "\n");
        Stream<Object> usual = Stream.of(
                "--leds",
                "screen",
                "--eeg",
                "sim:HI",
                "--start",
                "typing",
                "--seconds",
                "0.3",
                "--events",
                "-",
                "--home",
                home);
        return Cli.run(new RunCommand(), Stream.concat(usual, Stream.of(more)).toArray());
    }
}
