package org.lumikey.panel;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.lumikey.cli.Main;

/** A command of Lumikey's in a process of its own, with its output kept in files. */
final class BoxProcess implements AutoCloseable {
    private static final Pattern ADDRESS = Pattern.compile("http://\\S+/panel");

    private final Process process;
    private final Path out;
    private final Path err;

    BoxProcess(Path home, String... words) throws IOException {
        out = Files.createTempFile(home, words[0], ".out");
        err = Files.createTempFile(home, words[0], ".err");
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
        command.addAll(List.of(words));
        command.addAll(List.of("--home", home.toString()));
        process = new ProcessBuilder(command)
                .redirectOutput(out.toFile())
                .redirectError(err.toFile())
                .start();
    }

    /** Where it says that the keys are, once it has. */
    Optional<String> address() {
        return ADDRESS.matcher(messages()).results().map(MatchResult::group).findFirst();
    }

    String messages() {
        return read(err);
    }

    /** The whole lines of JSON that it has printed. */
    List<JsonNode> objects() {
        String text = read(out);
        try {
            return new ObjectMapper()
                    .readerFor(JsonNode.class)
                    .<JsonNode>readValues(text.substring(0, text.lastIndexOf('\n') + 1))
                    .readAll();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** One field of each event of a kind. */
    List<String> events(String kind, String field) {
        return objects().stream()
                .filter(line -> line.path("event").asText().equals(kind))
                .map(line -> line.path(field).asText())
                .toList();
    }

    String latest(String kind) {
        return events(kind, kind).stream().reduce("", (earlier, later) -> later);
    }

    int exitStatus() throws InterruptedException {
        return process.waitFor();
    }

    /** Sends a signal such as {@code STOP}, and returns once it has been sent. */
    void signal(String name) throws IOException, InterruptedException {
        new ProcessBuilder("sh", "-c", "kill -" + name + " " + process.pid())
                .start()
                .waitFor();
    }

    /** Sends SIGKILL. */
    void kill() {
        process.destroyForcibly();
    }

    @Override
    public void close() {
        kill();
        process.onExit().join();
    }

    private static String read(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
