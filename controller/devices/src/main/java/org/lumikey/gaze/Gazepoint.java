package org.lumikey.gaze;

import java.io.IOException;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lumikey.spell.Gaze;

/** A client of Gazepoint's Open Gaze API, which sends one XML element a frame, in fractions of its screen. */
public record Gazepoint(String host, int port) implements GazeDevice {
    /** Where the server listens unless told otherwise. */
    public static final int PORT = 4242;

    private static final String START = Stream.of("POG_BEST", "COUNTER", "TIME", "DATA")
            .map(what -> "<SET ID=\"ENABLE_SEND_" + what + "\" STATE=\"1\" />\r\n")
            .collect(Collectors.joining());
    private static final Pattern VALID = attribute("BPOGV");
    private static final Pattern X = attribute("BPOGX");
    private static final Pattern Y = attribute("BPOGY");

    @Override
    public Connection connect() throws IOException {
        return new GazepointConnection(new TrackerSocket(
                host,
                port,
                "Start its program on that computer, and check the network.",
                new MessageSplitter('<', '>'),
                START));
    }

    @Override
    public String silenceAdvice() {
        return "Gazepoint Control sends no gaze. Check the tracker's cables, and restart the program.";
    }

    private static Pattern attribute(String name) {
        return Pattern.compile("\\s" + name + "=\"(-?\\d{1,9}(?:\\.\\d{1,20})?)\"");
    }

    private record GazepointConnection(TrackerSocket socket) implements Connection {
        @Override
        public boolean read(Consumer<Gaze> sink) throws IOException {
            boolean heard = false;
            for (String element : socket.receive()) {
                // A record that was cut short runs into the next one, and their fields must not be mixed.
                if (element.startsWith("<REC") && element.lastIndexOf('<') == 0) {
                    heard = true;
                    if (number(VALID, element) == 1) {
                        TrackerSocket.offer(number(X, element), number(Y, element), sink);
                    }
                }
            }
            return heard;
        }

        @Override
        public void close() throws IOException {
            socket.close();
        }

        private static double number(Pattern attribute, String element) {
            Matcher found = attribute.matcher(element);
            return found.find() ? Double.parseDouble(found.group(1)) : Double.NaN;
        }
    }
}
