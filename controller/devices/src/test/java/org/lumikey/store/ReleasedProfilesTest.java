package org.lumikey.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lumikey.decode.Decoder;
import org.lumikey.decode.DecoderKind;
import org.lumikey.decode.DecoderOptions;
import org.lumikey.decode.Training;
import org.lumikey.decode.balance.BalanceDecoder;
import org.lumikey.eeg.Channel;
import org.lumikey.eeg.StreamInfo;
import org.lumikey.store.Formats.DamagedException;

/** Profiles as each release wrote them, after calibrating a synthetic user with every decoder that learns. */
class ReleasedProfilesTest {
    @ParameterizedTest
    @CsvSource({
        "1.0.0, bayes",
        "1.0.0, gaussian",
        "1.0.0, balance",
        "1.1.0, bayes",
        "1.1.0, gaussian",
        "1.1.0, balance",
        "1.1.0, trca",
        "1.1.0, ecca",
        "1.1.0, gaussian@250:Oz"
    })
    void aDecoderGivesBackEveryValueThatWasStored(String release, String name) throws IOException, DamagedException {
        Training stored = sample(release).training().get(name);

        Map<String, double[]> kept = throughDecoder(name, stored).values();

        // At each start, bayes moves its models' weights part of the way back to their prior.
        assertThat(stored.values())
                .isNotEmpty()
                .allSatisfy((key, values) ->
                        assertThat(kept.get(key)).containsExactly(values, within(key.equals("weights") ? 0.2 : 1e-9)));
    }

    @Test
    void theOneBandOfTrcaInTheFirstReleaseIsKept() throws IOException, DamagedException {
        Training stored = sample("1.0.0").training().get("trca");

        Map<String, double[]> kept = throughDecoder("trca", stored).values();

        assertThat(stored.values()).hasSize(5).allSatisfy((key, values) -> {
            double[] now = kept.get(key);
            assertThat(now).startsWith(values[0], 1);
            assertThat(Arrays.copyOfRange(now, 2, now.length))
                    .containsExactly(Arrays.copyOfRange(values, 1, values.length), within(1e-3));
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"1.0.0", "1.1.0"})
    void savingChangesNoStoredField(String release) throws IOException, DamagedException {
        Map<String, Object> stored = fields(bytes(release));

        assertThat(fields(ProfileFormat.write(sample(release)))).containsAllEntriesOf(stored);
    }

    @Test
    void theFieldsAddedSinceTheFirstReleaseAreRead() throws IOException, DamagedException {
        Profile profile = sample("1.1.0");

        assertThat(profile.outstanding()).isEqualTo(Outstanding.STOP_AND_CALL);
        assertThat(profile.voice()).isEqualTo(new VoiceChoices(50, false));
        assertThat(profile.language()).isEqualTo("de");
        assertThat(profile.pace()).isEqualTo(new Pace(List.of(0.0, 1.25), 0.18));
    }

    @ParameterizedTest
    @EnumSource
    void aStopOrACallIsStoredInWordsThatTheFirstReleaseKnows(Outstanding outstanding)
            throws IOException, DamagedException {
        byte[] content = ProfileFormat.write(Profile.fresh().withOutstanding(outstanding));

        assertThat(ProfileFormat.read(content).outstanding()).isEqualTo(outstanding);
        assertThat(new String(content, StandardCharsets.UTF_8))
                .containsPattern("\"outstanding\":\"" + (outstanding.stopped() ? "STOP" : "(NOTHING|CALL)") + "\"");
    }

    @Test
    void whatALaterReleaseLearnedIsKeptAsideAndNeverUsed() {
        Training later = new Training(99, 250, List.of("Oz"), Map.of());
        Training own = new Training(2, 250, List.of("Oz"), Map.of());

        Profile profile = Profile.fresh()
                .withTraining("bayes", later)
                .withTraining("bayes", own)
                .withTraining("bayes", own)
                .trainedFor(stream(own));

        assertThat(profile.training()).containsOnly(Map.entry("bayes", own), Map.entry("bayes#99/250:Oz", later));
        assertThat(profile.trainedDecoders()).containsExactly("bayes");
    }

    private static Training throughDecoder(String name, Training stored) {
        DecoderOptions options = new DecoderOptions(OptionalDouble.empty(), DecoderOptions.Harmonics.BOTH);
        Decoder decoder = name.equals(BalanceDecoder.ID)
                ? new BalanceDecoder(stream(stored), Optional.of(stored))
                : DecoderKind.named(name.replaceFirst("@.*", "")).create(stream(stored), options, Optional.of(stored));
        return decoder.training().orElseThrow();
    }

    private static StreamInfo stream(Training training) {
        return new StreamInfo(
                "",
                training.rate(),
                training.channels().stream().map(Channel::named).toList());
    }

    private static Map<String, Object> fields(byte[] content) throws IOException {
        return JsonValue.parse(content).get("profile").map(JsonValue::value);
    }

    private static Profile sample(String release) throws IOException, DamagedException {
        return ProfileFormat.read(bytes(release));
    }

    private static byte[] bytes(String release) throws IOException {
        try (InputStream in = ReleasedProfilesTest.class.getResourceAsStream("release-" + release + "/profile.json")) {
            return in.readAllBytes();
        }
    }
}
