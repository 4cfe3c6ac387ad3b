package org.lumikey.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.BufferedReader;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** What a script can see of one build of Lumikey, found by running it: flags, JSON fields, settings and routes. */
final class OfferedInterface {
    /** Runs a command to its end, and gives its standard output. */
    interface Runner {
        String output(List<String> arguments) throws Exception;
    }

    private static final ObjectMapper JSON = new ObjectMapper();
    private static final Pattern COMMAND = Pattern.compile("(?m)^ {2}([a-z-]+) ");
    private static final Pattern FLAG = Pattern.compile("(?m)^ {2}(--[a-z-]+)( [A-Z][A-Za-z.,]*(?= ))?");

    /** A command line for each kind of JSON. The name before the bar labels its fields. */
    private static final List<String> JSON_COMMANDS = List.of(
            "simulate|simulate --text HI --classic --json",
            "decode|decode sim:HI --targets 5.0:7.9:0.1 --decoder fft --window 4 --json",
            "inspect|inspect sim:HI --json --home HOME",
            "flicker|flicker --hz 20 --seconds 1 --leds none --json --home HOME",
            "walk|flicker --walk --layout grid --seconds 0.1 --leds none --json --home HOME",
            "doctor|doctor --json --home HOME",
            "profile|profile --screened --json --home HOME",
            "people|profile --list --json --home HOME",
            "events|run --eeg sim:HI\nOK --start typing --fast --events - --home HOME",
            "history|profile --history --json --home HOME",
            "calibrate|calibrate --eeg sim:HI --fast --json --mode tree --home HOME");

    private static final List<String> ACTIONS = List.of(
            "'pause'",
            "'resume'",
            "'acknowledge'",
            "'calibrate'",
            "'brightness','value':40",
            "'screening','value':true",
            "'mode','value':'tree'",
            "'phrases','value':['Hello']",
            "'brightness','value':0");

    /** Release 1.0.0 refuses these, so each counts only where it is accepted. A body after the path makes a POST. */
    private static final List<String> LATER_REQUESTS = List.of(
            "/api/household",
            "/api/history",
            "/api/backup",
            "/api/settings {}",
            "/api/language {'language':'en'}",
            "/api/screening {'by':'Ada','on':'2020-01-01'}",
            "/api/action {'action':'survey'}",
            "/api/action {'action':'walk'}",
            "/api/action {'action':'sleep'}",
            "/api/action {'action':'call'}",
            "/api/action {'action':'stop'}");

    private final Map<String, String> facts = new TreeMap<>();
    private final HttpClient client = HttpClient.newHttpClient();

    /** Prints the interface of the release whose launcher is given, to be kept in {@code config/released}. */
    public static void main(String[] args) throws Exception {
        List<String> launcher = List.of(args);
        Runner runner = arguments -> {
            Process process = command(launcher, arguments)
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            return new String(process.getInputStream().readAllBytes(), UTF_8);
        };
        find(runner, launcher, Files.createTempDirectory("lumikey"))
                .forEach((name, value) -> System.out.println(name + " = " + value));
    }

    /** Each thing offered, with its type, its default or its status. */
    static Map<String, String> find(Runner runner, List<String> launcher, Path home) throws Exception {
        OfferedInterface offered = new OfferedInterface();
        offered.findFlags(runner);
        offered.addValues("setting", JSON.readTree(runner.output(words("settings --json --home HOME", home))));
        Files.writeString(home.resolve("lumikey.toml"), "[speech]\nenabled = false\n[web]\nport = 0\n");
        offered.findJsonFields(runner, home);
        offered.findRoutes(launcher, home);
        return offered.facts;
    }

    private void findFlags(Runner runner) throws Exception {
        for (MatchResult command :
                COMMAND.matcher(runner.output(List.of("--help"))).results().toList()) {
            FLAG.matcher(runner.output(List.of(command.group(1), "--help")))
                    .results()
                    .forEach(flag -> facts.put(
                            "flag " + command.group(1) + " " + flag.group(1),
                            flag.group(2) == null ? "alone" : "takes a value"));
        }
    }

    private void findJsonFields(Runner runner, Path home) throws Exception {
        for (String each : JSON_COMMANDS) {
            String[] parts = each.split("\\|");
            for (String line : runner.output(words(parts[1], home)).lines().toList()) {
                JsonNode object = JSON.readTree(line);
                addTypes(("json " + parts[0] + " " + object.path("event").asText()).strip(), object);
            }
        }
    }

    private void findRoutes(List<String> launcher, Path home) throws Exception {
        Process box = command(
                        launcher,
                        words("run --eeg sim:HI --start typing --display none --seconds 300 --home HOME", home))
                .redirectErrorStream(true)
                .start();
        try {
            URI page = address(box.inputReader(UTF_8));
            ask("route GET /", HttpRequest.newBuilder(page));
            ask("route GET /api/absent", HttpRequest.newBuilder(page.resolve("/api/absent")));
            for (String path : List.of("/api/timing", "/api/signal", "/api/state")) {
                HttpRequest.Builder request = HttpRequest.newBuilder(page.resolve(path));
                // The box has no figures until it has flickered for a while.
                while (isUnready(ask("route GET " + path, request))) {
                    Thread.sleep(200);
                }
            }
            for (String action : ACTIONS) {
                ask(page, "/api/action {'action':" + action + "}");
            }
            for (String request : LATER_REQUESTS) {
                String name = ask(page, request);
                if (!facts.get(name + " status").startsWith("2")) {
                    facts.keySet().removeIf(fact -> fact.startsWith(name + " "));
                }
            }
        } finally {
            box.destroyForcibly().waitFor();
        }
    }

    private static boolean isUnready(String body) {
        return body.equals("null") || body.contains("\"spectrum\":[]") || body.contains("\"keys\":[]");
    }

    private static URI address(BufferedReader output) throws IOException {
        for (String line = output.readLine(); line != null; line = output.readLine()) {
            if (line.contains("http://")) {
                return URI.create(line.replaceAll(".*(http://[\\d.:]+).*", "$1/"));
            }
        }
        throw new IOException("The box stopped without serving its page.");
    }

    /** Gives the name under which the answer is kept. */
    private String ask(URI page, String pathAndBody) throws Exception {
        String line = pathAndBody.replace('\'', '"');
        String[] parts = line.split(" ", 2);
        HttpRequest.Builder request = HttpRequest.newBuilder(page.resolve(parts[0]));
        if (parts.length > 1) {
            request.header("Content-Type", "application/json").POST(HttpRequest.BodyPublishers.ofString(parts[1]));
        }
        String name = (parts.length > 1 ? "route POST " : "route GET ") + line;
        ask(name, request);
        return name;
    }

    private String ask(String name, HttpRequest.Builder request) throws Exception {
        HttpResponse<String> response = client.send(request.build(), HttpResponse.BodyHandlers.ofString());
        facts.put(name + " status", String.valueOf(response.statusCode()));
        if (response.headers().firstValue("Content-Type").orElse("").startsWith("application/json")
                && !isUnready(response.body())) {
            addTypes(name + " ", JSON.readTree(response.body()));
        }
        return response.body();
    }

    private void addTypes(String path, JsonNode node) {
        if (node.isObject()) {
            node.properties().forEach(field -> addTypes(path + "." + field.getKey(), field.getValue()));
        } else if (node.isArray()) {
            facts.put(path, "array");
            // Lists of sentences, such as faults, may be empty in one run and not in the next.
            node.valueStream().filter(item -> !item.isTextual()).forEach(item -> addTypes(path + "[]", item));
        } else if (node.isNull()) {
            facts.putIfAbsent(path, "null");
        } else {
            facts.put(path, node.getNodeType().name().toLowerCase(Locale.ROOT));
        }
    }

    private void addValues(String path, JsonNode node) {
        if (node.isObject()) {
            node.properties().forEach(field -> addValues(path + " " + field.getKey(), field.getValue()));
        } else {
            facts.put(path, node.toString());
        }
    }

    private static List<String> words(String line, Path home) {
        return List.of(line.split(" ")).stream()
                .map(word -> word.equals("HOME") ? home.toString() : word)
                .toList();
    }

    private static ProcessBuilder command(List<String> launcher, List<String> arguments) {
        List<String> all = new ArrayList<>(launcher);
        all.addAll(arguments);
        return new ProcessBuilder(all);
    }
}
