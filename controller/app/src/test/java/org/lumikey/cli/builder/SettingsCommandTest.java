package org.lumikey.cli.builder;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lumikey.cli.dispatch.Cli;

class SettingsCommandTest {
    @TempDir
    Path home;

    @Test
    void theDefaultFileIsGoodAndItsValuesAreShownWithoutTheToken() throws IOException {
        String printed = Cli.run(new SettingsCommand(), "--default").out();
        Files.writeString(home.resolve("lumikey.toml"), printed.replace("token = \"", "token = \"0123456789abcdef"));

        assertThat(Cli.run(new SettingsCommand(), "--home", home).out()).contains("lumikey.toml is good");
        assertThat(Cli.run(new SettingsCommand(), "--home", home, "--json").out())
                .contains("\"words_per_minute\":160")
                .doesNotContain("0123456789abcdef");
    }

    @Test
    void wrongFrequenciesAreGivenTheirLine() throws IOException {
        Path file = Files.writeString(home.resolve("draft.toml"), "[typing]\nfrequencies = '5-8'");

        Cli result = Cli.run(new SettingsCommand(), file);

        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains("draft.toml, line 2", "5.0:7.9:0.1");
    }

    @Test
    void saysSoWhenAFileIsInAnotherCodePage() throws IOException {
        Path file = Files.writeString(home.resolve("draft.toml"), "person = \"Тест\"", Charset.forName("windows-1251"));

        assertThat(Cli.run(new SettingsCommand(), file, "--json").err()).contains("is not UTF-8", "Windows-1252");
    }
}
