package org.lumikey.backup;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.lumikey.settings.SettingsFile;
import org.lumikey.store.Home;

/** Packs the settings and everybody's files. It only reads, so the box may be running. Paired phones are left out. */
public final class Backup {
    /** The most bytes that a backup may take, packed or unpacked. */
    public static final int LARGEST = 128 << 20;

    private final ZipOutputStream zip;
    private final Map<String, String> digests = new TreeMap<>();
    private long total;

    private Backup(ZipOutputStream zip) {
        this.zip = zip;
    }

    /** Gives the zip file. The settings are those that the box runs on, wherever they are kept. */
    public static byte[] of(Home home, Map<String, String> environment) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            Backup backup = new Backup(zip);
            backup.add(
                    SettingsFile.NAME,
                    new SettingsFile().textInUse(home, environment).getBytes(UTF_8));
            backup.add(SettingsFile.PAGE_FILE, home.folder().resolve(SettingsFile.PAGE_FILE));
            for (String person : home.people()) {
                backup.addPerson(home.peek(person).folder());
            }
            backup.put(Manifest.NAME, new Manifest(backup.digests).text().getBytes(UTF_8));
        }
        return bytes.toByteArray();
    }

    private void addPerson(Path folder) throws IOException {
        Path real = folder.toRealPath();
        try (Stream<Path> files = Files.walk(real)) {
            for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
                String path = "people/" + folder.getFileName() + "/" + real.relativize(file);
                if (Manifest.belongs(path)) {
                    add(path, file);
                }
            }
        }
    }

    private void add(String path, Path file) throws IOException {
        try {
            long size = Files.size(file);
            if (size > Manifest.LARGEST_FILE || total + size > LARGEST || digests.size() == Manifest.MOST_FILES) {
                throw new IOException(
                        file + " does not fit. " + Manifest.LIMITS + " Move recordings out of people's folders.");
            }
            add(path, Files.readAllBytes(file));
        } catch (NoSuchFileException e) {
            // Page settings are optional, and a running box deletes a profile's spare copy as it saves.
            return;
        }
    }

    private void add(String path, byte[] content) throws IOException {
        total += content.length;
        digests.put(path, Manifest.digest(content));
        put(path, content);
    }

    private void put(String path, byte[] content) throws IOException {
        zip.putNextEntry(new ZipEntry(path));
        zip.write(content);
        zip.closeEntry();
    }
}
