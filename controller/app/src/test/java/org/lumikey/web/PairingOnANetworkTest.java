package org.lumikey.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.lumikey.cli.builder.SetupCommand;
import org.lumikey.cli.dispatch.Cli;

/** The real program in one network namespace, and phones in another. */
@Timeout(300)
class PairingOnANetworkTest {
    private record Answer(int status, String body) {
        JsonNode json() throws IOException {
            return new ObjectMapper().readTree(body);
        }
    }

    @TempDir
    Path home;

    private final TwoNetworks networks = new TwoNetworks();

    PairingOnANetworkTest() throws IOException, InterruptedException {}

    @AfterEach
    void unplug() {
        networks.close();
    }

    @Test
    void aBoxThatWasNeverSetUpForPhonesListensOnlyToItself() throws Exception {
        Files.writeString(home.resolve("lumikey.toml"), "format = 1\n[speech]\nenabled = false\n");

        networks.runBox(home, Map.of(), "--eeg", "sim:");

        assertThat(TwoNetworks.output(networks.atBox("ss", "--listening", "--tcp", "--udp", "--numeric", "--no-header"))
                        .lines())
                .singleElement()
                .asString()
                .containsPattern("127\\.0\\.0\\.1]?:8730");
    }

    @Test
    void onlyAPhoneThatWasShownTheCodeIsServedAndOnlyUntilItIsWithdrawn() throws Exception {
        Files.writeString(home.resolve("lumikey.toml"), "person = \"Ada\"\n[speech]\nenabled = false\n");
        assertThat(Cli.run(new SetupCommand(), "--network", "--home", home).status())
                .isZero();
        networks.runBox(home, Map.of(), "--eeg", "sim:");

        assertEveryRouteRefuses("");
        assertThat(pair(TwoNetworks.PHONE, "123456").body()).contains("Press the button");

        String code = openWindow();
        String wrong = code.equals("000000") ? "000001" : "000000";
        for (int guess = 0; guess < 5; guess++) {
            assertThat(pair(TwoNetworks.NEIGHBOUR, wrong).status()).isEqualTo(403);
        }
        assertThat(pair(TwoNetworks.NEIGHBOUR, code).status()).isEqualTo(429);
        String first = pair(TwoNetworks.PHONE, code).json().path("token").asText();
        assertThat(pair(TwoNetworks.PHONE, code).status())
                .as("a code used twice")
                .isEqualTo(403);
        String second =
                pair(TwoNetworks.PHONE, openWindow()).json().path("token").asText();

        assertThat(ask("GET", "api/state", first, "").json().path("person").asText())
                .isEqualTo("Ada");
        assertThat(ask("POST", "api/pairing/open", first, "{}").status()).isEqualTo(403);
        assertThat(Files.readString(home.resolve("phones.txt"))).doesNotContain(first, second);

        JsonNode oldest = ask("GET", "api/phones", second, "").json().get(0);
        assertThat(oldest.path("you").asBoolean()).isFalse();
        ask("POST", "api/phones/withdraw", second, "{\"id\":" + oldest.path("id") + "}");

        assertEveryRouteRefuses(first);
        assertThat(ask("GET", "api/state", second, "").status()).isEqualTo(200);
    }

    /** The routes are taken from the server's own table, so a new one cannot be forgotten. */
    private void assertEveryRouteRefuses(String token) throws Exception {
        Map<String, String> routes = Households.everyRoute(home.resolve("elsewhere")).entrySet().stream()
                .filter(route -> !route.getKey().equals("/api/pair"))
                .collect(Collectors.toMap(
                        route -> route.getKey().substring(1),
                        route -> route.getValue().method()));
        assertThat(routes).containsKeys("api/state", "api/backup", "api/restore", "api/phones");
        for (Map.Entry<String, String> route : routes.entrySet()) {
            Answer answer = ask(route.getValue(), route.getKey(), token, "{}", "-H", "Host: localhost:8730");
            assertThat(answer.status()).as(route.getKey()).isEqualTo(401);
            assertThat(answer.body()).doesNotContain("Ada");
        }
    }

    private String openWindow() throws Exception {
        return curl(networks.atBox("curl", "--json", "{}", TwoNetworks.PAGE_AT_BOX + "api/pairing/open"))
                .json()
                .path("code")
                .asText();
    }

    private Answer pair(String from, String code) throws Exception {
        return ask("POST", "api/pair", "", "{\"code\":\"" + code + "\",\"name\":\"Phone\"}", "--interface", from);
    }

    private Answer ask(String method, String route, String token, String body, String... more) throws Exception {
        ProcessBuilder command =
                networks.atPhone("curl", "-H", "Authorization: Bearer " + token, TwoNetworks.PAGE + route);
        command.command().addAll(method.equals("POST") ? List.of("--json", body) : List.of());
        command.command().addAll(List.of(more));
        return curl(command);
    }

    private static Answer curl(ProcessBuilder command) throws Exception {
        command.command().addAll(List.of("--silent", "--show-error", "--write-out", "%{http_code}"));
        String output = TwoNetworks.output(command);
        int end = output.length() - 3;
        return new Answer(Integer.parseInt(output.substring(end)), output.substring(0, end));
    }
}
