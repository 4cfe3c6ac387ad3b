package org.lumikey.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lumikey.spell.Mode;
import org.lumikey.store.Home;

/** The service's settings file is outside its home, and it may not write there. */
class PageSettingsTest {
    private static final String TEXT = "# Set by Bo\n[speech]\nvoice = \"de\"  # her choice\nwords_per_minute = 120\n";

    private final SettingsFile file = new SettingsFile();
    private Path etc;
    private Home home;
    private Map<String, String> environment;

    @BeforeEach
    void install(@TempDir Path folder) throws IOException {
        etc = Files.writeString(folder.resolve("etc.toml"), TEXT);
        home = new Home(folder.resolve("home"));
        environment = Map.of("LUMIKEY_SETTINGS", etc.toString());
    }

    @Test
    void choicesAddUpAndTheFileIsUntouched() throws IOException {
        file.choose(home, environment, Map.of("speech.voice", "de+f3", "leds.panels", List.of("grid")));
        file.choose(home, environment, Map.of("person", "Zoë", "speech.volume", 50));

        Settings settings = file.read(home, environment);
        assertThat(settings.speech().voice()).isEqualTo("de+f3");
        assertThat(settings.speech().wordsPerMinute()).isEqualTo(120);
        assertThat(settings.speech().volume()).isEqualTo(50);
        assertThat(settings.leds().panels()).containsExactly(Mode.Panel.GRID);
        assertThat(settings.person()).isEqualTo("Zoë");
        assertThat(etc).hasContent(TEXT);
    }

    @Test
    void aLaterEditOfTheSameLineWinsAndOtherChoicesStand() throws IOException {
        file.choose(home, environment, Map.of("speech.voice", "de+f3", "person", "Ada"));

        Files.writeString(etc, TEXT.replace("\"de\"", "\"fr\""));

        assertThat(file.read(home, environment).speech().voice()).isEqualTo("fr");
        assertThat(file.chosenOnPage(home, environment)).containsExactly("person");
    }

    @Test
    void choicesOutlastAMistakeInTheFile() throws IOException {
        file.load(home, environment);
        file.choose(home, environment, Map.of("speech.voice", "de+f3"));

        Files.writeString(etc, "[speech");

        assertThat(file.load(home, environment).settings().speech().voice()).isEqualTo("de+f3");
    }

    @Test
    void aWrongChoiceIsRefusedAndNothingIsStored() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> file.choose(home, environment, Map.of("speech.words_per_minute", 5)))
                .withMessageContaining("from 80 to 450");
        assertThat(home.folder()).doesNotExist();
    }

    @ParameterizedTest
    @ValueSource(strings = {"a\"\n[web]\npairing = true\n#", "back\\slash", "\u007f\0x", "\ud83d\ude00", "'''"})
    void textStaysText(String text) throws IOException {
        file.choose(home, environment, Map.of("eeg.photodiode", text));

        assertThat(file.read(home, environment).eeg().photodiode()).isEqualTo(text);
        assertThat(file.read(home, environment).web().pairing()).isFalse();
    }

    @Test
    void formatOneIsReadAndDamageIsReported() throws IOException {
        Path stored = Files.createDirectories(home.folder()).resolve(SettingsFile.PAGE_FILE);
        try (InputStream sample = getClass().getResourceAsStream("page-format-1.toml")) {
            Files.copy(sample, stored);
        }
        assertThat(file.read(home, environment).speech().voice()).isEqualTo("de+f3");

        Files.writeString(stored, Files.readString(stored).replace("format = 1", "format\u00a0= 2"));
        assertThat(file.load(home, environment).problem().orElseThrow()).contains("newer Lumikey");

        Files.writeString(stored, "[chosen");

        SettingsFile.Loaded loaded = file.load(home, environment);
        assertThat(loaded.settings().speech().voice()).isEqualTo("de");
        assertThat(loaded.problem().orElseThrow()).contains("page-settings.toml is damaged");
    }
}
