package org.lumikey.speech;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.ShortBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lumikey.settings.Settings;
import org.lumikey.speech.Voice.Tone;
import org.lumikey.testing.Needs;

/** Runs the real espeak-ng and aplay, with an ALSA configuration whose default device is a file. */
class EspeakVoiceTest {
    private static final Duration AMPLE = Duration.ofSeconds(60);
    private static final Settings.Speech SPEECH = Settings.defaults().speech();
    private static final int BYTES_A_SECOND = 2 * 22_050;

    @TempDir
    Path folder;

    private List<String> espeak;
    private List<String> aplay;

    @BeforeEach
    void findThePrograms() {
        espeak = List.of(Needs.tool("espeak-ng").toString());
        aplay = List.of("env", "ALSA_CONFIG_PATH=" + folder.resolve("alsa.conf"), Needs.tool("aplay") + "");
    }

    @Test
    void aMessageReachesTheSpeakerAtTheSpeedThatWasSet() throws IOException {
        byte[] usual = hear(SPEECH, voice -> voice.say("PLEASE OPEN THE WINDOW"));
        byte[] slow = hear(new Settings.Speech(true, "en", 80), voice -> voice.say("PLEASE OPEN THE WINDOW"));

        assertThat(usual.length).isBetween(BYTES_A_SECOND, 3 * BYTES_A_SECOND);
        assertThat(slow.length).isGreaterThan(usual.length * 3 / 2);
        assertThat(peak(usual)).isGreaterThan(5000);
    }

    @Test
    void theSelfTestIsSilentAndALoneSignIsNot() throws IOException {
        assertThat(peak(hear(SPEECH, voice -> {}))).isZero();
        assertThat(peak(hear(SPEECH, voice -> voice.say("?")))).isGreaterThan(5000);
    }

    @Test
    void aToneReachesTheSpeakerSampleForSample() throws IOException {
        assertThat(hear(SPEECH, voice -> voice.play(Tone.CALL)))
                .startsWith(Audio.of(Tone.CALL).pcm());
        assertThat(peak(Audio.of(Tone.CALL).pcm()))
                .isGreaterThan(2 * peak(Audio.of(Tone.SELECTED).pcm()));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "--help | h'Elp",
                "\"; rm | A@r'Em",
                "<script> | skr'Ipt",
                "[[h@l'oU]] | 'eItS",
                "<break time='9s'/> | br'eIk",
                "x\00180S y | 'eIti",
                "HELP US | Vs"
            })
    void textIsSpokenAsWrittenAndStaysOutOfTheProcessList(String text, String phonemes) throws IOException {
        Path said = folder.resolve("phonemes");
        Path words = folder.resolve("arguments");
        String script = "echo \"$@\" > '" + words + "'; exec \"$0\" -x --phonout='" + said + "' \"$@\"";
        espeak = List.of("sh", "-c", script, espeak.get(0));

        hear(SPEECH, voice -> voice.say(text));

        assertThat(said).content().contains(phonemes);
        assertThat(words).hasContent("--stdin --stdout -b 1 -v en -s 160");
    }

    @Test
    void aMissingSpeakerIsReportedUntilItIsPluggedIn() throws IOException {
        Files.writeString(folder.resolve("alsa.conf"), "");
        try (EspeakVoice voice = EspeakVoice.start(SPEECH, espeak, aplay, AMPLE)) {
            assertThat(voice.awaitSilence(AMPLE)).isTrue();
            assertThat(voice.fault()).get().asString().contains("no sound", "speaker is plugged in");

            plugInSpeaker();
            voice.play(Tone.SELECTED);
            assertThat(voice.awaitSilence(AMPLE)).isTrue();
            assertThat(voice.fault()).isEmpty();
        }
    }

    @Test
    void withoutEspeakTheCallToneStillSounds() throws IOException {
        plugInSpeaker();
        try (EspeakVoice voice = EspeakVoice.start(SPEECH, List.of(folder + "/absent"), aplay, AMPLE)) {
            voice.play(Tone.CALL);

            assertThat(voice.awaitSilence(AMPLE)).isTrue();
            assertThat(voice.fault()).get().asString().contains("apt install espeak-ng");
            assertThat(folder.resolve("heard.raw")).isNotEmptyFile();
        }
    }

    @Test
    void anUnknownVoiceIsReported() {
        try (EspeakVoice voice = EspeakVoice.start(new Settings.Speech(true, "zzz", 160), espeak, aplay, AMPLE)) {
            assertThat(voice.awaitSilence(AMPLE)).isTrue();
            assertThat(voice.fault()).get().asString().contains("speech.voice");
        }
    }

    @Test
    void aHungProgramIsKilledAndReportedWithoutTheText() {
        List<String> hung = List.of("sh", "-c", "exec sleep 600");
        try (EspeakVoice voice = EspeakVoice.start(SPEECH, hung, aplay, Duration.ofMillis(100))) {
            voice.say("PRIVATE");

            assertThat(voice.awaitSilence(AMPLE)).isTrue();
            assertThat(voice.fault())
                    .get()
                    .asString()
                    .contains("stopped answering")
                    .doesNotContainIgnoringCase("private");
        }
    }

    @Test
    void aCallIsHeardWhileAMessageWouldStillBePlaying() throws IOException, InterruptedException {
        Path playing = folder.resolve("playing");
        Path last = folder.resolve("last.raw");
        // Any sound of over five seconds plays for ever.
        String script = "cat > \"$0\"; [ $(wc -c < \"$0\") -lt 220000 ] && cat \"$0\" >> \"$0.all\" && exit; "
                + ": > \"$1\"; exec sleep 600";
        List<String> speaker = List.of("sh", "-c", script, last.toString(), playing.toString());
        Duration hour = Duration.ofHours(1);
        try (EspeakVoice voice = EspeakVoice.start(SPEECH, espeak, speaker, hour)) {
            voice.say("PLEASE TURN ME OVER ".repeat(10));
            awaitFile(playing);
            Files.delete(playing);
            assertThat(voice.isSpeaking()).isTrue();

            voice.play(Tone.CALL);

            awaitFile(playing);
            assertThat(Files.readAllBytes(folder.resolve("last.raw.all")))
                    .endsWith(Audio.of(Tone.CALL).pcm());
        }
    }

    private static void awaitFile(Path file) throws InterruptedException {
        for (long waited = 0; waited < AMPLE.toMillis() && Files.notExists(file); waited += 10) {
            Thread.sleep(10);
        }
        assertThat(file).exists();
    }

    @Test
    void aDisabledVoiceStartsNothing() {
        List<String> absent = List.of(folder + "/absent");
        try (EspeakVoice voice = EspeakVoice.start(new Settings.Speech(false, "en", 160), absent, absent, AMPLE)) {
            voice.say("HELLO");

            assertThat(voice.awaitSilence(Duration.ZERO)).isTrue();
            assertThat(voice.fault()).isEmpty();
        }
    }

    /** The last sound that was played. */
    private byte[] hear(Settings.Speech settings, Consumer<EspeakVoice> action) throws IOException {
        plugInSpeaker();
        try (EspeakVoice voice = EspeakVoice.start(settings, espeak, aplay, AMPLE)) {
            action.accept(voice);
            assertThat(voice.awaitSilence(AMPLE)).isTrue();
            assertThat(voice.fault()).isEmpty();
        }
        return Files.readAllBytes(folder.resolve("heard.raw"));
    }

    private void plugInSpeaker() throws IOException {
        Files.writeString(
                folder.resolve("alsa.conf"),
                "pcm.default { type file; slave.pcm { type null }; format raw; file \"" + folder + "/heard.raw\" }");
    }

    private static int peak(byte[] pcm) {
        ShortBuffer samples =
                ByteBuffer.wrap(pcm).order(ByteOrder.LITTLE_ENDIAN).asShortBuffer();
        int peak = 0;
        while (samples.hasRemaining()) {
            peak = Math.max(peak, Math.abs(samples.get()));
        }
        return peak;
    }
}
