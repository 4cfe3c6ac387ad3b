package org.lumikey.panel;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.lumikey.testing.Needs;

/** The page's own scripts, run by Node with no browser, so that a test can give them any times it likes. */
final class ScriptedPages implements AutoCloseable {
    static final ObjectMapper JSON = new ObjectMapper().setPropertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE);

    private final Process node;
    private final Writer in;
    private final BufferedReader out;

    ScriptedPages(Path folder) throws IOException {
        for (String name : List.of("drive.js", "session.js", "timing.js")) {
            try (InputStream script = ScriptedPages.class.getResourceAsStream(name)) {
                Files.copy(script, folder.resolve(name));
            }
        }
        Files.writeString(folder.resolve("package.json"), "{\"type\":\"module\"}");
        node = new ProcessBuilder(
                        Needs.tool("node").toString(),
                        folder.resolve("drive.js").toString())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        in = node.outputWriter(StandardCharsets.UTF_8);
        out = node.inputReader(StandardCharsets.UTF_8);
    }

    /** Makes calls on a page's session, each a method's name and its arguments, and gives their results. */
    JsonNode call(String page, List<List<Object>> calls) {
        try {
            in.write(JSON.writeValueAsString(List.of(page, calls)) + "\n");
            in.flush();
            return JSON.readTree(out.readLine());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() {
        node.destroy();
    }
}
