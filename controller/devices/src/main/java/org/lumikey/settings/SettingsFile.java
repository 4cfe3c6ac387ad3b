package org.lumikey.settings;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.lumikey.eeg.file.TextFiles;
import org.lumikey.settings.Section.Mistake;
import org.lumikey.store.AtomicFiles;
import org.lumikey.store.Home;
import org.tomlj.Toml;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;

/** Finds, reads and checks the settings file, and keeps a copy of the last one that was good. */
public final class SettingsFile {
    private static final int LARGEST_FILE = 64 * 1024;
    private static final int MOST_MISTAKES_SHOWN = 10;

    /**
     * The settings to run on.
     *
     * @param settings the file's, or those that stand in for them
     * @param problem what is wrong with the file, and what the box runs on instead; empty if nothing is
     */
    public record Loaded(Settings settings, Optional<String> problem) {}

    private final Map<String, Consumer<String>> checks;

    /** Makes a reader. */
    public SettingsFile() {
        this(Map.of());
    }

    /**
     * Makes a reader that is stricter about some text settings.
     *
     * @param checks by the setting's full name; each refuses a wrong value with an {@link IllegalArgumentException}
     */
    public SettingsFile(Map<String, Consumer<String>> checks) {
        this.checks = Map.copyOf(checks);
    }

    /** The default settings, with a comment on each. */
    public static String template() throws IOException {
        Section everything = Section.empty();
        Settings.read(everything);
        return Declaration.defaultFile(everything.declarations());
    }

    /** The home's {@code lumikey.toml} if it has one, else the file that {@code LUMIKEY_SETTINGS} names. */
    public static Optional<Path> find(Home home, Map<String, String> environment) {
        return Optional.of(home.folder().resolve("lumikey.toml"))
                .filter(Files::exists)
                .or(() -> Optional.ofNullable(environment.get("LUMIKEY_SETTINGS"))
                        .filter(name -> !name.isEmpty())
                        .map(Path::of));
    }

    /**
     * Reads one file strictly.
     *
     * @throws IllegalArgumentException with a line for each mistake
     */
    public Settings read(Path file) throws IOException {
        return parse(file, TextFiles.read(file, LARGEST_FILE));
    }

    /** Never fails: a broken file gives the last good settings, or else the defaults, and says so. */
    public Loaded load(Home home, Map<String, String> environment) {
        Optional<Path> file = find(home, environment);
        if (file.isEmpty()) {
            return new Loaded(Settings.defaults(), Optional.empty());
        }
        Path lastGood = home.folder().resolve("last-good.toml");
        try {
            String text = TextFiles.read(file.get(), LARGEST_FILE);
            Settings settings = parse(file.get(), text);
            remember(lastGood, text);
            return new Loaded(settings, Optional.empty());
        } catch (IllegalArgumentException e) {
            return fallBack(lastGood, e.getMessage() + "");
        } catch (NoSuchFileException e) {
            return fallBack(lastGood, file.get() + " does not exist. Put it back, or unset LUMIKEY_SETTINGS.");
        } catch (AccessDeniedException e) {
            return fallBack(lastGood, "Permission to read " + file.get() + " was denied. Check its owner and mode.");
        } catch (IOException e) {
            return fallBack(lastGood, file.get() + " cannot be read: " + e.getMessage());
        }
    }

    private Loaded fallBack(Path lastGood, String problem) {
        try {
            return new Loaded(read(lastGood), Optional.of(problem + "\nUsing the last good settings instead."));
        } catch (IOException | IllegalArgumentException e) {
            return new Loaded(Settings.defaults(), Optional.of(problem + "\nUsing the default settings instead."));
        }
    }

    private static void remember(Path lastGood, String text) {
        byte[] content = text.getBytes(StandardCharsets.UTF_8);
        try {
            if (Files.notExists(lastGood) || !Arrays.equals(content, Files.readAllBytes(lastGood))) {
                AtomicFiles.write(lastGood, content);
            }
        } catch (IOException e) {
            // The settings themselves are good, and a disk that cannot be written shows when text is saved.
            return;
        }
    }

    private Settings parse(Path file, String text) {
        TomlParseResult toml;
        try {
            // Lines pasted from a web page bring no-break spaces, which nobody can see to mend.
            toml = Toml.parse(text.replaceAll("\\p{Zs}", " "));
        } catch (StackOverflowError e) {
            throw new IllegalArgumentException(file + " has too many brackets inside each other. Take them out.", e);
        }
        if (toml.hasErrors()) {
            throw refusal(file, List.of(syntax(toml.errors().get(0))));
        }
        Section root = Section.of(toml, checks);
        Settings settings = Settings.read(root);
        if (!root.mistakes().isEmpty()) {
            throw refusal(file, root.mistakes());
        }
        return settings;
    }

    /** Leaves out the parser's own words, which quote the line and so might give away the token. */
    private static Mistake syntax(TomlParseError error) {
        String said = error.getMessage() + "";
        String message = said.contains("previously defined")
                ? "This key or section is given twice. Take one out."
                : "This cannot be read at column " + error.position().column() + ". Write key = value, with text in "
                        + "straight \"double quotes\", numbers like 0.5, and true or false in small letters.";
        return new Mistake(error.position().line(), message);
    }

    private static IllegalArgumentException refusal(Path file, List<Mistake> mistakes) {
        return new IllegalArgumentException(mistakes.stream()
                .limit(MOST_MISTAKES_SHOWN)
                .map(mistake -> file + ", line " + mistake.line() + ": " + mistake.message())
                .collect(Collectors.joining("\n")));
    }
}
