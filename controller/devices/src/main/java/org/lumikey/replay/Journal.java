package org.lumikey.replay;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.BufferedReader;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lumikey.box.Equipment;
import org.lumikey.box.Input;
import org.lumikey.box.Inputs;
import org.lumikey.box.Setup;
import org.lumikey.eeg.RecordingException;
import org.lumikey.eeg.file.TextFiles;
import org.lumikey.spell.PhraseBook;

/**
 * All that decided a recorded run besides its EEG, as lines of JSON: first the {@link Setup}, and then each input with
 * the count of samples at which it came. A last line that a power cut left unfinished is passed over.
 */
public final class Journal implements Inputs, Closeable {
    static final String FORMAT = "lumikey-journal";
    static final int VERSION = 2;
    static final ObjectMapper JSON = new ObjectMapper();

    private final Path path;
    private final BufferedReader reader;
    private final Header header;
    private @Nullable Entry next;

    record Header(String format, int version, Setup setup) {}

    private Journal(Path path, BufferedReader reader) throws IOException {
        this.path = path;
        this.reader = reader;
        header = readHeader();
        next = readEntry();
    }

    /** Where the journal of a recording is. */
    public static Path beside(Path recording) {
        return recording.resolveSibling(recording.getFileName() + ".journal");
    }

    /** Opens it at its first input. */
    public static Journal open(Path path) throws IOException {
        BufferedReader reader = TextFiles.open(path);
        try {
            return new Journal(path, reader);
        } catch (IOException e) {
            reader.close();
            throw e;
        }
    }

    /** What the box knew when the recording began. */
    public Setup setup() {
        return header.setup();
    }

    /** Whether a release that decided otherwise wrote it. */
    public boolean isFromEarlierRelease() {
        return header.version() < VERSION;
    }

    @Override
    public @Nullable Input poll(long samples) {
        Entry due = next;
        if (due == null || due.samples() > samples) {
            return null;
        }
        try {
            next = readEntry();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return due.input();
    }

    @Override
    public void close() throws IOException {
        reader.close();
    }

    private Header readHeader() throws IOException {
        try {
            JsonNode line = JSON.readTree(Objects.requireNonNullElse(readFilledLine(), ""));
            if (!line.path("format").asText().equals(FORMAT)
                    || !line.path("setup").isObject()) {
                throw damaged();
            }
            int version = line.path("version").asInt();
            if (version > VERSION) {
                throw new RecordingException(path + " was written by a later Lumikey. Upgrade to replay it.");
            }
            ObjectNode setup = (ObjectNode) line.get("setup");
            // Version 1 did not know what was fitted.
            setup.putIfAbsent("equipment", JSON.valueToTree(Equipment.ALL));
            if (version == 1) {
                setup.set("phrases", JSON.valueToTree(withoutGroups(setup.path("phrases"))));
            }
            return new Header(FORMAT, version, JSON.treeToValue(setup, Setup.class));
        } catch (JsonProcessingException e) {
            throw damaged();
        }
    }

    /** Version 1 had no groups, so each of its lines is a phrase, whatever it looks like. */
    private static List<String> withoutGroups(JsonNode phrases) {
        return phrases.valueStream().map(JsonNode::asText).map(PhraseBook::line).toList();
    }

    private @Nullable Entry readEntry() throws IOException {
        String line = readFilledLine();
        try {
            return line == null ? null : JSON.readValue(line, Entry.class);
        } catch (JsonProcessingException e) {
            if (readFilledLine() == null) {
                return null;
            }
            throw damaged();
        }
    }

    private @Nullable String readFilledLine() throws IOException {
        String line = reader.readLine();
        while (line != null && line.isBlank()) {
            line = reader.readLine();
        }
        return line;
    }

    private RecordingException damaged() {
        return new RecordingException(path + " is damaged. Move it away to replay the EEG alone.");
    }
}
