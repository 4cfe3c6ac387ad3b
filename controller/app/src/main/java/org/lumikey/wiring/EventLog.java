package org.lumikey.wiring;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.lumikey.store.OwnerOnly;
import org.lumikey.view.Event;
import org.lumikey.view.Observer;

/** Writes {@code --events}: one JSON object a line, flushed at once. A reader that goes away does not stop the box. */
public final class EventLog implements Observer, Closeable {
    private final PrintStream out;
    private final boolean owned;
    private final double earlierSeconds;
    private double offsetSeconds;
    private double latest;

    private EventLog(PrintStream out, boolean owned, double earlierSeconds) {
        this.out = out;
        this.owned = owned;
        this.earlierSeconds = earlierSeconds;
    }

    /** Opens a file, or standard output for {@code -}. A new file is private, since it holds what was typed. */
    public static EventLog open(String path, PrintStream standardOutput) throws IOException {
        return open(path, standardOutput, 0);
    }

    /** The same, carrying on after earlier runs of the box that took so many seconds. */
    public static EventLog open(String path, PrintStream standardOutput, double earlierSeconds) throws IOException {
        if (path.equals("-")) {
            return new EventLog(standardOutput, false, earlierSeconds);
        }
        Path file = Path.of(path);
        if (Files.isDirectory(file)) {
            throw new IllegalArgumentException(path + " is a folder. Give --events a file, or - for standard output.");
        }
        if (Files.notExists(file, LinkOption.NOFOLLOW_LINKS)) {
            Files.createFile(file, OwnerOnly.file(file));
        }
        OutputStream out = earlierSeconds > 0
                ? Files.newOutputStream(file, StandardOpenOption.APPEND)
                : Files.newOutputStream(file);
        return new EventLog(new PrintStream(out, false, StandardCharsets.UTF_8), true, earlierSeconds);
    }

    @Override
    public void observe(double seconds, Event event) {
        if (event instanceof Event.StreamBegan began) {
            offsetSeconds = began.offsetSeconds();
        } else if (event instanceof Event.Entered entered) {
            write(seconds, "state", field("state", entered.state().id()));
        } else if (event instanceof Event.Selected selected) {
            write(seconds, "selection", field("key", selected.key()));
        } else if (event instanceof Event.Text text) {
            write(seconds, "text", field("text", text.text()));
        } else if (event instanceof Event.Called) {
            write(seconds, "call", "");
        } else if (event instanceof Event.Alerted) {
            write(seconds, "alert", "");
        } else if (event instanceof Event.Rejected) {
            write(seconds, "rejection", "");
        }
    }

    @Override
    public void close() {
        if (owned) {
            out.close();
        }
    }

    private void write(double seconds, String name, String fields) {
        latest = Math.max(latest, earlierSeconds + offsetSeconds + seconds);
        out.print("{\"t\":" + Math.round(latest * 1000) / 1000.0 + field("event", name) + fields + "}\n");
        out.flush();
    }

    private static String field(String name, String value) {
        return ",\"" + name + "\":\""
                + new String(JsonStringEncoder.getInstance().quoteAsString(value)) + "\"";
    }
}
