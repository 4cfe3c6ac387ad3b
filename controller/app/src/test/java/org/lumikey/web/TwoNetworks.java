package org.lumikey.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.lumikey.cli.Main;
import org.lumikey.testing.Needs;

/** Two network namespaces joined by a cable and to nothing else: the box's, and a phone's. */
final class TwoNetworks implements AutoCloseable {
    static final String BOX = "192.0.2.1";
    static final String PHONE = "192.0.2.2";
    static final String NEIGHBOUR = "192.0.2.3";
    static final String PAGE = "http://" + BOX + ":8730/";
    static final String PAGE_AT_BOX = "http://127.0.0.1:8730/";

    private final List<Process> started = new ArrayList<>();
    private final Process box;
    private final Process phone;

    TwoNetworks() throws IOException, InterruptedException {
        Stream.of("ip", "nsenter", "curl").forEach(Needs::tool);
        Needs.that(
                new ProcessBuilder(Needs.tool("unshare").toString(), "-n", "true")
                                .start()
                                .waitFor()
                        == 0,
                "only root may make network namespaces");
        box = namespace();
        phone = namespace();
        output(atBox("ip", "link", "add", "box", "type", "veth", "peer", "name", "phone", "netns", phone.pid() + ""));
        output(atBox("sh", "-c", "ip address add $0/24 dev box && ip link set box up", BOX));
        output(atPhone(
                "sh",
                "-c",
                "for a; do ip address add $a/24 dev phone; done; ip link set phone up",
                "",
                PHONE,
                NEIGHBOUR));
    }

    ProcessBuilder atBox(String... command) {
        return inside(box, command);
    }

    ProcessBuilder atPhone(String... command) {
        return inside(phone, command);
    }

    /** Starts {@code lumikey run} with no panel or display, and waits for its page. Closing this stops it. */
    void runBox(Path home, Map<String, String> environment, String... options)
            throws IOException, InterruptedException {
        ProcessBuilder builder =
                atBox(java(Main.class, "run", "--home", home + "", "--leds", "none", "--display", "none"));
        builder.command().addAll(List.of(options));
        builder.environment().remove("LUMIKEY_SETTINGS");
        builder.environment().putAll(environment);
        Process process = builder.redirectErrorStream(true).start();
        started.add(process);
        BufferedReader said = process.inputReader();
        List<String> lines = new ArrayList<>();
        assertThat(said.lines().peek(lines::add).anyMatch(line -> line.startsWith("The page is at")))
                .as("the box said %s", lines)
                .isTrue();
        // On a busy machine the first answer can take longer than the server allows.
        output(atBox("curl", "--silent", "--retry", "20", "--retry-all-errors", PAGE_AT_BOX + "api/state"));
    }

    static String[] java(Class<?> main, String... arguments) {
        return Stream.concat(
                        Stream.of(
                                Path.of(System.getProperty("java.home"), "bin", "java") + "",
                                "-XX:+UseSerialGC",
                                "-XX:TieredStopAtLevel=1",
                                "-cp",
                                System.getProperty("java.class.path"),
                                main.getName()),
                        Stream.of(arguments))
                .toArray(String[]::new);
    }

    /** Of a command that must succeed. */
    static String output(ProcessBuilder command) throws IOException, InterruptedException {
        Process process = command.redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        return output;
    }

    @Override
    public void close() {
        started.forEach(process -> process.destroyForcibly().onExit().join());
    }

    private Process namespace() throws IOException {
        Process holder =
                new ProcessBuilder("unshare", "-n", "sh", "-c", "ip link set lo up && echo up && exec cat").start();
        started.add(holder);
        assertThat(holder.inputReader().readLine()).isEqualTo("up");
        return holder;
    }

    private static ProcessBuilder inside(Process holder, String... command) {
        ProcessBuilder builder = new ProcessBuilder("nsenter", "-n", "-t", holder.pid() + "");
        builder.command().addAll(List.of(command));
        builder.environment().keySet().removeIf(name -> name.matches("(?i).*_proxy"));
        return builder;
    }
}
