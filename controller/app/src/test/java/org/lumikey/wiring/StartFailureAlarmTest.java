package org.lumikey.wiring;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.lumikey.eeg.live.Tone;
import org.lumikey.screen.PlainScreen;
import org.lumikey.screen.Screen;
import org.lumikey.speech.Voice;
import org.lumikey.text.Language;
import org.lumikey.timing.VirtualNanoClock;

class StartFailureAlarmTest {
    private static final String ADVICE = StartFailureAlarm.advice(Language.ENGLISH.texts());

    @Test
    void aBoxThatCannotStartSaysWhatToDoAndKeepsTheWatchdogFed() {
        ByteArrayOutputStream display = new ByteArrayOutputStream();
        List<Object> heard = new ArrayList<>();
        Voice voice = new Voice() {
            @Override
            public void say(String text) {
                heard.add(text);
            }

            @Override
            public void play(Tone tone) {
                heard.add(tone);
            }
        };
        VirtualNanoClock clock = new VirtualNanoClock();
        List<Boolean> relay = new ArrayList<>();
        List<Long> fed = new ArrayList<>();

        try (Screen screen = new PlainScreen(new PrintStream(display, true, StandardCharsets.UTF_8))) {
            StartFailureAlarm.signal(
                    ADVICE,
                    screen,
                    voice,
                    relay::add,
                    () -> fed.size() >= 50,
                    clock,
                    () -> fed.add(clock.nanoTime() / 1_000_000_000));
        }

        assertThat(display.toString(StandardCharsets.UTF_8)).contains("Switch it off and on");
        assertThat(heard).startsWith(Voice.Tone.CALL, ADVICE).hasSize(6);
        assertThat(relay.subList(0, 50)).containsOnly(true);
        assertThat(relay.subList(50, relay.size())).containsOnly(false);
        assertThat(fed).hasSize(60).doesNotHaveDuplicates();
    }
}
