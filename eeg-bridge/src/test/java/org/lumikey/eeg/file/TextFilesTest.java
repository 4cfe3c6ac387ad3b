package org.lumikey.eeg.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextFilesTest {
    @ParameterizedTest
    @CsvSource({
        "UTF-8,false",
        "UTF-8,true",
        "UTF-16LE,false",
        "UTF-16LE,true",
        "UTF-16BE,false",
        "UTF-16BE,true",
        "UTF-32LE,true",
        "UTF-32BE,true",
        "windows-1252,false"
    })
    void readsEveryUsualEncoding(String charset, boolean marked, @TempDir Path folder) throws IOException {
        String saved = (marked ? String.valueOf((char) 0xFEFF) : "") + "I’m cold\r\nmore\rcafé";
        Path file = Files.write(folder.resolve("a.txt"), saved.getBytes(Charset.forName(charset)));
        assertThat(TextFiles.read(file, 100)).isEqualTo("I’m cold\nmore\ncafé");
    }

    @Test
    void refusesWhatIsTooLargeOrNotText(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("a"), "not\0text at all");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> TextFiles.read(file, 5))
                .withMessageContaining("limit");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> TextFiles.read(file, 50))
                .withMessageContaining("not a text");
    }

    @ParameterizedTest
    @CsvSource({
        "5A6FC3AB2052656EE965, Zoë Renée, has bytes that are not UTF-8",
        "D2E5F1F2, Òåñò, is not UTF-8",
        "84477275DF93, „Gruß“, is not UTF-8",
        "4992B556, I’µV, ''",
        "D0A2D0B5, Те, ''"
    })
    void saysWhenItGuessesLetters(String hex, String text, String warning, @TempDir Path folder) throws IOException {
        // The second file has its odd bytes across the end of the first 64 KB.
        for (String before : warning.startsWith("is") ? List.of("") : List.of("", "a".repeat(65_533))) {
            Path file = Files.writeString(folder.resolve("a.txt"), before);
            Files.write(file, HexFormat.of().parseHex(hex), StandardOpenOption.APPEND);
            List<String> warnings = new ArrayList<>();

            assertThat(TextFiles.read(file, 99_999, warnings::add)).isEqualTo(before + text);
            assertThat(warnings).hasSize(warning.isEmpty() ? 0 : 1).allMatch(line -> line.contains(warning));
        }
    }
}
