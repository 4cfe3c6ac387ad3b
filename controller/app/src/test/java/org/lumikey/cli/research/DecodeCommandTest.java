package org.lumikey.cli.research;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lumikey.cli.dispatch.Cli;
import org.lumikey.testing.Needs;

class DecodeCommandTest {
    private static final String GRID = "5.0:8.0:0.1";

    private static Cli decode(Object... args) {
        return Cli.run(new DecodeCommand(), args);
    }

    private static Path subject(int number) {
        return Needs.data("led-5to8hz/subject" + number + ".edf");
    }

    @Test
    void tilesEachSpanAndEndsWithASummary() {
        Cli result = decode(subject(1), "--targets", GRID, "--window", 4, "--json");

        assertThat(result.out()).contains("{\"start\":30.0,\"end\":34.0,\"hz\":7.0,\"phase\":0}");
        assertThat(result.json()).hasSize(29);
        assertThat(result.lastJson().at("/summary/accuracy").asDouble()).isGreaterThan(0.9);
    }

    @Test
    void aDecisionDoesNotDependOnWhatComesAfterIt() {
        List<JsonNode> early =
                decode(subject(4), "--targets", GRID, "--seconds", 25, "--json").json();
        List<JsonNode> later =
                decode(subject(4), "--targets", GRID, "--seconds", 50, "--json").json();

        assertThat(early).hasSizeGreaterThan(2);
        assertThat(later.subList(0, early.size() - 1)).isEqualTo(early.subList(0, early.size() - 1));
    }

    @Test
    void learnsFromTrialsWhosePhaseMeansNothing() {
        Path test = Needs.data("led-and-rest/subject01-run2.edf");
        Path lesson = Needs.data("led-and-rest/subject01-run1.edf");

        Cli untrained = decode(test, "--targets", "13,17,21", "--window", 2, "--json");
        Cli trained = decode(test, "--targets", "13,17,21", "--window", 2, "--train", lesson, "--json");

        assertThat(trained.lastJson().at("/summary/correct").asInt())
                .isGreaterThanOrEqualTo(
                        untrained.lastJson().at("/summary/correct").asInt());
    }

    @Test
    void refusesATargetAboveHalfTheRate() {
        assertRefused(decode(subject(1), "--targets", "7,130"), "half the sample rate");
    }

    @Test
    void refusesTrainingThatDoesNotFit() {
        Path other = Needs.data("led-and-rest/subject01-run1.edf");

        assertRefused(decode(subject(1), "--targets", GRID, "--train", other), "does not match");
        assertRefused(decode(subject(1), "--targets", "9,10", "--train", subject(3)), "not among the targets");
        assertRefused(decode(subject(1), "--targets", GRID, "--train", subject(3), "--window", 30), "too few");
        assertRefused(decode(subject(1), "--targets", GRID, "--train", subject(3), "--decoder", "cca"), "not learn");
    }

    @Test
    void refusesLabelsThatTheEegContradicts(@TempDir Path folder) throws IOException {
        String bytes = Files.readString(subject(1), StandardCharsets.ISO_8859_1);
        Path mislabelled = folder.resolve("mislabelled.edf");
        Files.writeString(mislabelled, bytes.replaceAll("target [567]", "target 8"), StandardCharsets.ISO_8859_1);

        assertRefused(decode(subject(1), "--targets", GRID, "--train", mislabelled), "wrongly labelled");
    }

    private static void assertRefused(Cli result, String cause) {
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains(cause);
        assertThat(result.out()).isEmpty();
    }
}
