package org.lumikey.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.lumikey.eeg.file.TextFiles;
import org.lumikey.text.Language;
import org.lumikey.text.LanguagePack;
import org.lumikey.text.Letters;

/** Finds the language that a user names: a shipped one, or a pack in a file. */
public final class LanguagePacks {
    private LanguagePacks() {}

    /** Takes a shipped language's code or a pack's path. */
    public static Language named(String name) throws IOException {
        boolean code = Language.SHIPPED.contains(Letters.small(name))
                || (name.matches("[\\w-]*") && !Files.isRegularFile(Path.of(name)));
        return code ? Language.named(name) : Language.of(read(Path.of(name)));
    }

    static LanguagePack read(Path file) throws IOException {
        String text = TextFiles.read(file, LanguagePack.MOST_BYTES);
        try {
            return LanguagePack.parse(text);
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(file + " cannot be used. " + e.getMessage(), e);
        }
    }
}
