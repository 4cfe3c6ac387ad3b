package org.lumikey.cli.research;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lumikey.cli.dispatch.Cli;
import org.lumikey.eeg.serial.CytonEmulator;
import org.lumikey.eeg.serial.EmulatedPort;
import org.lumikey.testing.Needs;

class InspectCommandTest {
    private static Cli inspect(Object... args) {
        return Cli.run(new InspectCommand(), args);
    }

    /** Ten seconds at 250 Hz, of which ten samples are lost. */
    private static Path table(Path folder) throws IOException {
        Random random = new Random(1);
        StringBuilder text = new StringBuilder("counter,Fz,O1,Oz,O2\n");
        for (int n = 0; n < 2500; n += n == 999 ? 11 : 1) {
            text.append(n % 256 + ",1," + 10 * random.nextGaussian() + ",-187500.02,0\n");
        }
        return Files.writeString(folder.resolve("night.csv"), text);
    }

    @Test
    void printsTheAgreedJson() {
        Cli cli = inspect(Needs.data("formats/openbci-gui/OpenBCI_GUI-v6-blinks-jawClench-alpha.txt"), "--json");
        assertThat(cli.json()).hasSize(1);
        assertThat(cli.out()).startsWith("{\"format\":\"OpenBCI GUI\",\"rate\":250,\"samples\":22490,\"channels\":[");
        assertThat(cli.lastJson().at("/channels/0/mean_uv").asDouble()).isBetween(62_000.0, 62_100.0);
    }

    @Test
    void namesBadChannelsAndCountsGaps(@TempDir Path folder) throws IOException {
        JsonNode json = inspect(table(folder), "--rate", 250, "--json").lastJson();
        assertThat(json.findValuesAsText("quality")).containsExactly("good", "railed", "flat");
        assertThat(json.get("samples").asInt()).isEqualTo(2490);
        assertThat(json.get("lost_samples").asInt()).isEqualTo(10);
        assertThat(json.get("seconds").asDouble()).isEqualTo(10);
        assertThat(inspect(table(folder), "--rate", 250).out())
                .contains("1 gap, with 10 samples lost", "Oz has lost contact", "Not chosen (see --channels): Fz");
    }

    @Test
    void readsOnlyTheChannelsAndTimeAskedFor(@TempDir Path folder) throws IOException {
        JsonNode json = inspect(table(folder), "--rate", 250, "--channels", "o2,1", "--seconds", 2, "--json")
                .lastJson();
        assertThat(json.findValuesAsText("name")).containsExactly("O2", "Fz");
        assertThat(json.get("samples").asInt()).isEqualTo(500);
    }

    @Test
    void inspectsTheSyntheticUser() {
        JsonNode json = inspect("sim:HI", "--channels", "oz", "--json").lastJson();
        assertThat(json.findValuesAsText("name")).containsExactly("Oz");
        assertThat(json.findValuesAsText("quality")).containsExactly("good");
    }

    @Test
    void inspectsAnAmplifierSetUpAsTheSettingsSay(@TempDir Path home) throws IOException {
        Files.writeString(home.resolve("lumikey.toml"), "[eeg]\ngain = 12\nchannels = \"3,1\"\n");
        // At the default gain, 250 mV would be clipped.
        CytonEmulator cyton = new CytonEmulator(nanos -> new double[] {0, 0, 250_000});
        try (EmulatedPort port = EmulatedPort.open(home.resolve("port"), cyton, EmulatedPort.Faults.NONE)) {
            JsonNode json = inspect("cyton:" + port.path(), "--home", home, "--seconds", 1, "--json")
                    .lastJson();
            assertThat(json.findValuesAsText("name")).containsExactly("Ch3", "Ch1");
            assertThat(json.get("seconds").asDouble()).isEqualTo(1);
            assertThat(json.at("/channels/0/mean_uv").asDouble()).isBetween(249_000.0, 251_000.0);
        }
    }

    @Test
    void wrongInputGetsOneMessageAndStatus2(@TempDir Path folder) throws IOException {
        byte[] noise = new byte[100_000];
        new Random(1).nextBytes(noise);
        Map<String, List<Object>> cases = Map.of(
                "does not exist", List.of(folder.resolve("none.edf")),
                "nor a known source", List.of("openbci:COM3"),
                "Only a Cyton", List.of(table(folder), "--impedance"),
                "is a folder", List.of(folder),
                "is empty", List.of(Files.createFile(folder.resolve("empty.edf"))),
                "not an EEG recording", List.of(Files.write(folder.resolve("photo.edf"), noise)),
                "--rate", List.of(table(folder)),
                "no channel 'Cz'", List.of(table(folder), "--channels", "Cz"));
        cases.forEach((message, args) -> {
            Cli cli = inspect(args.toArray());
            assertThat(cli.status()).isEqualTo(2);
            assertThat(cli.out()).isEmpty();
            assertThat(cli.err()).contains(message).hasLineCount(1);
        });
    }
}
