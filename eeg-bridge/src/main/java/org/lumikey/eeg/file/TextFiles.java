package org.lumikey.eeg.file;

import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.lumikey.eeg.file.scan.TextDecoding;

/**
 * Reads text however an editor or spreadsheet saved it: UTF-8, UTF-16 or UTF-32, with or without a byte-order mark, or
 * else Windows-1252. The mark is never part of the text.
 */
public final class TextFiles {
    private TextFiles() {}

    /**
     * The whole of a small file, with every line ending turned into a line feed.
     *
     * @throws IllegalArgumentException if it is a folder, is not text, or has more than {@code mostBytes}
     */
    public static String read(Path path, int mostBytes) throws IOException {
        return read(path, mostBytes, warning -> {});
    }

    /** As {@link #read(Path, int)}, and gives a sentence for the user if some letters had to be guessed. */
    public static String read(Path path, int mostBytes, Consumer<String> warnings) throws IOException {
        byte[] bytes;
        try (InputStream in = input(path)) {
            bytes = in.readNBytes(mostBytes);
            if (in.read() >= 0) {
                throw new IllegalArgumentException(path + " is larger than the limit of " + mostBytes
                        + " bytes. Check that it is the right file.");
            }
        }
        StringWriter text = new StringWriter();
        TextDecoding.open(new ByteArrayInputStream(bytes), doubt -> warnings.accept(path + " " + doubt))
                .transferTo(text);
        if (text.toString().indexOf(0) >= 0) {
            throw new IllegalArgumentException(path + " is not a text file. Save it as plain text.");
        }
        return text.toString().replace("\r\n", "\n").replace('\r', '\n');
    }

    /** Streams a file of any size. The encoding is judged on its first 64 KB, and line endings are left as they are. */
    public static BufferedReader open(Path path) throws IOException {
        return TextDecoding.open(input(path), doubt -> {});
    }

    private static InputStream input(Path path) throws IOException {
        if (Files.isDirectory(path)) {
            throw new IllegalArgumentException(path + " is a folder. Name a file inside it.");
        }
        return Files.newInputStream(path);
    }
}
