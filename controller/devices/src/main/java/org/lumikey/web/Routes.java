package org.lumikey.web;

import static java.net.HttpURLConnection.HTTP_ACCEPTED;
import static java.net.HttpURLConnection.HTTP_BAD_METHOD;
import static java.net.HttpURLConnection.HTTP_BAD_REQUEST;
import static java.net.HttpURLConnection.HTTP_ENTITY_TOO_LARGE;
import static java.net.HttpURLConnection.HTTP_NOT_FOUND;
import static java.net.HttpURLConnection.HTTP_OK;
import static java.net.HttpURLConnection.HTTP_UNAUTHORIZED;
import static java.net.HttpURLConnection.HTTP_UNSUPPORTED_TYPE;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lumikey.box.Input;
import org.lumikey.panel.PanelSite;

/** Answers every request. {@code docs/builders/web.md} lists the routes. */
final class Routes implements HttpHandler {
    /** Room for the longest phrases with every character escaped. */
    static final int LARGEST_BODY = 32 * 1024;

    private static final String JSON_TYPE = "application/json";
    private static final String SCRIPT_TYPE = "text/javascript; charset=utf-8";
    private static final Map<String, String> FILES = Map.of(
            "/index.html", "text/html; charset=utf-8",
            "/style.css", "text/css; charset=utf-8",
            "/icon.svg", "image/svg+xml",
            "/page.js", SCRIPT_TYPE,
            "/box.js", SCRIPT_TYPE,
            "/dom.js", SCRIPT_TYPE,
            "/care.js", SCRIPT_TYPE,
            "/engineer.js", SCRIPT_TYPE);
    private static final Map<String, String> HEADERS = Map.of(
            "Content-Security-Policy",
                    "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; "
                            + "base-uri 'none'; form-action 'none'; frame-ancestors 'none'; "
                            + "require-trusted-types-for 'script'",
            "Cache-Control", "no-store",
            "Cross-Origin-Resource-Policy", "same-origin",
            "Referrer-Policy", "same-origin",
            "X-Content-Type-Options", "nosniff");

    private record Reply(int status, String type, byte[] body) {}

    /** Holds the mapper, so that it starts with the first browser and not with the box. */
    private static final class Json {
        static final ObjectMapper MAPPER = new ObjectMapper()
                .setPropertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
                .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);
    }

    private final AccessCheck gate;
    private final Dashboard dashboard;
    private final @Nullable PanelSite panel;

    Routes(AccessCheck gate, Dashboard dashboard, @Nullable PanelSite panel) {
        this.gate = gate;
        this.dashboard = dashboard;
        this.panel = panel;
    }

    @Override
    public void handle(HttpExchange exchange) throws IOException {
        try (exchange) {
            Reply reply;
            try {
                reply = route(exchange);
            } catch (RefusedException e) {
                reply = json(e.status(), Map.of("error", e.getMessage() + ""));
            }
            HEADERS.forEach(exchange.getResponseHeaders()::set);
            exchange.getResponseHeaders().set("Content-Type", reply.type());
            if (reply.status() == HTTP_UNAUTHORIZED) {
                exchange.getResponseHeaders().set("WWW-Authenticate", "Bearer");
            }
            if (exchange.getRequestMethod().equals("HEAD")) {
                exchange.sendResponseHeaders(reply.status(), -1);
            } else {
                exchange.sendResponseHeaders(reply.status(), reply.body().length);
                exchange.getResponseBody().write(reply.body());
            }
        }
    }

    private Reply route(HttpExchange exchange) throws IOException, RefusedException {
        gate.checkAddressing(exchange.getRequestHeaders());
        String path = exchange.getRequestURI().getPath();
        String method = path.equals("/api/action") || path.equals(PanelSite.EXCHANGE) ? "POST" : "GET";
        if (!exchange.getRequestMethod().replace("HEAD", "GET").equals(method)) {
            exchange.getResponseHeaders().set("Allow", method);
            throw new RefusedException(HTTP_BAD_METHOD, "Use " + method + " for this address.");
        }
        if (path.startsWith("/api/")) {
            gate.checkToken(exchange.getRequestHeaders());
        }
        return switch (path) {
            case "/api/state" -> json(HTTP_OK, dashboard.status());
            case "/api/signal" -> json(HTTP_OK, dashboard.signal().orElse(null));
            case "/api/timing" -> json(HTTP_OK, dashboard.timing().orElse(null));
            case "/api/action" -> {
                dashboard.send(action(exchange));
                yield json(HTTP_ACCEPTED, Map.of());
            }
            case PanelSite.EXCHANGE -> exchangeWithPanel(body(exchange));
            case "/" -> file("/index.html");
            default -> path.startsWith(PanelSite.PAGE) ? panelFile(path) : file(path);
        };
    }

    private PanelSite panel() throws RefusedException {
        if (panel == null) {
            throw new RefusedException(
                    HTTP_NOT_FOUND, "The keys are not on a screen. Start the box with --leds screen.");
        }
        return panel;
    }

    private Reply panelFile(String path) throws IOException, RefusedException {
        PanelSite.PageFile file = panel().file(path)
                .orElseThrow(() -> new RefusedException(
                        HTTP_NOT_FOUND, "There is nothing at this address. The keys are at /panel."));
        return new Reply(HTTP_OK, file.type(), file.text().getBytes(StandardCharsets.UTF_8));
    }

    private Reply exchangeWithPanel(JsonNode report) throws IOException, RefusedException {
        try {
            return json(HTTP_OK, panel().exchange(report));
        } catch (IllegalArgumentException e) {
            throw new RefusedException(HTTP_BAD_REQUEST, e.getMessage() + "");
        }
    }

    private static Input action(HttpExchange exchange) throws IOException, RefusedException {
        try {
            return Actions.parse(body(exchange));
        } catch (IllegalArgumentException e) {
            throw new RefusedException(HTTP_BAD_REQUEST, e.getMessage() + "");
        }
    }

    /** No other site's form can send JSON's content type, which backs up the Origin check. */
    private static JsonNode body(HttpExchange exchange) throws IOException, RefusedException {
        String type = exchange.getRequestHeaders().getFirst("Content-Type");
        if (type == null || !type.toLowerCase(Locale.ROOT).startsWith(JSON_TYPE)) {
            throw new RefusedException(HTTP_UNSUPPORTED_TYPE, "Send the action as " + JSON_TYPE + ".");
        }
        byte[] body = exchange.getRequestBody().readNBytes(LARGEST_BODY + 1);
        if (body.length > LARGEST_BODY) {
            throw new RefusedException(
                    HTTP_ENTITY_TOO_LARGE, "That is too long. The limit is " + LARGEST_BODY + " bytes.");
        }
        try {
            return Json.MAPPER.readTree(body);
        } catch (IOException e) {
            throw new RefusedException(
                    HTTP_BAD_REQUEST, "That is not JSON. Send, for example, {\"action\":\"pause\"}.");
        }
    }

    private static Reply file(String path) throws IOException, RefusedException {
        String type = FILES.get(path);
        if (type == null) {
            throw new RefusedException(HTTP_NOT_FOUND, "There is nothing at this address. The page is at /.");
        }
        try (InputStream in = Objects.requireNonNull(Routes.class.getResourceAsStream(path.substring(1)))) {
            return new Reply(HTTP_OK, type, in.readAllBytes());
        }
    }

    private static Reply json(int status, @Nullable Object value) throws JsonProcessingException {
        return new Reply(status, JSON_TYPE, Json.MAPPER.writeValueAsBytes(value));
    }
}
