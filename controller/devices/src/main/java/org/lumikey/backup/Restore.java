package org.lumikey.backup;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.lumikey.settings.SettingsFile;
import org.lumikey.store.AtomicFiles;
import org.lumikey.store.Home;
import org.lumikey.store.PersonStore;

/** A backup that has been unpacked into a temporary folder and checked, all of it, before any home is touched. */
public final class Restore implements Closeable {
    static final String DAMAGED = "is damaged, or is not a Lumikey backup. Use another copy.";

    private static final String TOO_LARGE = "is too large. " + Manifest.LIMITS;

    private final Home unpacked;
    private final List<String> warnings = new ArrayList<>();
    private boolean settingsUsable;

    private Restore(Home unpacked) {
        this.unpacked = unpacked;
    }

    /**
     * Unpacks and checks a backup.
     *
     * @param name what to call it in a refusal
     * @throws IllegalArgumentException if it is damaged, too large, from a newer release, or reaches outside a home
     */
    public static Restore check(Path file, String name) throws IOException {
        Restore restore = new Restore(new Home(Files.createTempDirectory("lumikey-restore")));
        try {
            restore.unpack(file);
            restore.examine();
            return restore;
        } catch (IllegalArgumentException e) {
            restore.close();
            throw new IllegalArgumentException(name + " " + e.getMessage() + " Nothing was changed.", e);
        } catch (IOException e) {
            restore.close();
            throw e;
        }
    }

    /** Whose files it holds. */
    public List<String> people() throws IOException {
        return unpacked.people();
    }

    /** What is whole in the backup, but cannot be used here. */
    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    /**
     * Replaces the settings, and the files of each person in the backup. Other people are left alone. Each file is
     * replaced whole, so a restore that is cut short is mended by running it again.
     *
     * @return a backup of the home as it was, unless it was empty
     * @throws IOException if a box is running from the home, in which case nothing is changed
     */
    public Optional<Path> into(Home home, Map<String, String> environment) throws IOException {
        Set<String> everybody = new TreeSet<>(home.people());
        boolean empty = everybody.isEmpty() && !SettingsFile.areStored(home, environment);
        List<Closeable> locks = new ArrayList<>();
        try {
            for (String person : everybody) {
                locks.add(home.lock(person));
            }
            Optional<Path> kept = empty ? Optional.empty() : Optional.of(keep(home, environment));
            for (String person : people()) {
                if (!everybody.contains(person)) {
                    locks.add(home.lock(person));
                }
                mirror(
                        unpacked.peek(person).folder(),
                        home.peek(person).folder().toRealPath());
            }
            if (settingsUsable) {
                restoreSettings(home, environment);
            }
            return kept;
        } finally {
            for (Closeable lock : locks) {
                lock.close();
            }
        }
    }

    @Override
    public void close() throws IOException {
        try (Stream<Path> files = Files.walk(unpacked.folder())) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
    }

    private void unpack(Path file) throws IOException {
        require(Files.size(file) <= Backup.LARGEST, TOO_LARGE);
        try (ZipFile zip = new ZipFile(file.toFile())) {
            require(zip.size() <= 2 * Manifest.MOST_FILES, TOO_LARGE);
            Map<String, ZipEntry> entries = entries(zip);
            ZipEntry contents = entries.remove(Manifest.NAME);
            if (contents == null) {
                throw new IllegalArgumentException(DAMAGED);
            }
            Map<String, String> digests =
                    Manifest.parse(new String(read(zip, contents), UTF_8)).digests();
            require(digests.keySet().equals(entries.keySet()) && digests.containsKey(SettingsFile.NAME), DAMAGED);
            long total = 0;
            for (Map.Entry<String, ZipEntry> entry : entries.entrySet()) {
                String path = entry.getKey();
                require(Manifest.belongs(path), "holds a file that does not belong in a home. Use another copy.");
                require(entries.keySet().stream().noneMatch(other -> other.startsWith(path + "/")), DAMAGED);
                byte[] content = read(zip, entry.getValue());
                total += content.length;
                require(total <= Backup.LARGEST, TOO_LARGE);
                require(Manifest.digest(content).equals(digests.get(path)), DAMAGED);
                Path target = unpacked.folder().resolve(path);
                Files.createDirectories(target.resolveSibling("."));
                Files.write(target, content);
            }
        } catch (ZipException | EOFException e) {
            throw new IllegalArgumentException(DAMAGED, e);
        }
    }

    /** By path in the home. A backup that was unpacked and packed again has a folder on top, and a Mac's own files. */
    private static Map<String, ZipEntry> entries(ZipFile zip) {
        List<? extends ZipEntry> all;
        try {
            all = zip.stream().toList();
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(DAMAGED, e);
        }
        String top = all.stream()
                .map(ZipEntry::getName)
                .filter(name -> name.matches("[^/]+/" + Manifest.NAME))
                .map(name -> name.substring(0, name.indexOf('/') + 1))
                .findFirst()
                .orElse("");
        Map<String, ZipEntry> entries = new TreeMap<>();
        for (ZipEntry entry : all) {
            String name = entry.getName().replaceFirst("/$", "");
            require(!Manifest.escapes(name), "holds a path outside the home. Use another copy.");
            if (!entry.isDirectory() && !name.matches("__MACOSX/.*|(.*/)?\\.DS_Store")) {
                require(name.startsWith(top) && entries.put(name.substring(top.length()), entry) == null, DAMAGED);
            }
        }
        return entries;
    }

    /** An entry's stated size is not believed. */
    private static byte[] read(ZipFile zip, ZipEntry entry) throws IOException {
        require(entry.getSize() <= Manifest.LARGEST_FILE, TOO_LARGE);
        try (InputStream in = zip.getInputStream(entry)) {
            byte[] content = in.readNBytes(Manifest.LARGEST_FILE + 1);
            require(content.length <= Manifest.LARGEST_FILE, TOO_LARGE);
            return content;
        }
    }

    private void examine() throws IOException {
        for (String person : people()) {
            try (PersonStore store = unpacked.peek(person)) {
                require(Files.isDirectory(store.folder()), DAMAGED);
                store.loadProfile();
                store.loadText();
                if (!store.notices().isEmpty()) {
                    warnings.add("Some of " + person + "'s files were already damaged when the backup was made.");
                }
            } catch (IOException e) {
                throw new IllegalArgumentException("holds files from a newer Lumikey. Install the newer release.", e);
            }
        }
        Optional<String> problem = new SettingsFile().load(unpacked, Map.of()).problem();
        settingsUsable = problem.isEmpty();
        problem.ifPresent(text -> warnings.add("The backup's settings cannot be used here, so this box keeps its own. "
                + text.lines().findFirst().orElse("").replace(unpacked.folder() + "/", "")));
    }

    private static Path keep(Home home, Map<String, String> environment) throws IOException {
        for (int number = 1; ; number++) {
            Path kept = home.folder().resolve("before-restore-" + number + ".zip");
            if (Files.notExists(kept)) {
                AtomicFiles.write(kept, Backup.of(home, environment));
                return kept;
            }
        }
    }

    private static void mirror(Path from, Path to) throws IOException {
        List<Path> wanted = files(from);
        for (Path file : wanted) {
            AtomicFiles.write(to.resolve(file), Files.readAllBytes(from.resolve(file)));
        }
        for (Path file : files(to)) {
            if (!wanted.contains(file) && Manifest.belongs("people/anyone/" + file)) {
                Files.delete(to.resolve(file));
            }
        }
    }

    private static List<Path> files(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(Files::isRegularFile).map(folder::relativize).toList();
        }
    }

    /** A file outside the home stays in charge if it already says the same. */
    private void restoreSettings(Home home, Map<String, String> environment) throws IOException {
        SettingsFile settings = new SettingsFile();
        String text = settings.textInUse(unpacked, Map.of());
        if (SettingsFile.find(home, environment).isEmpty()
                || settings.load(home, environment).problem().isPresent()
                || !settings.textInUse(home, environment).equals(text)) {
            AtomicFiles.write(home.folder().resolve(SettingsFile.NAME), text.getBytes(UTF_8));
        }
        SettingsFile.putBackPageSettings(home, SettingsFile.pageSettings(unpacked));
    }

    private static void require(boolean condition, String complaint) {
        if (!condition) {
            throw new IllegalArgumentException(complaint);
        }
    }
}
