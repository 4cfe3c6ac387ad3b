package org.lumikey.wiring;

import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import org.lumikey.screen.Screen;
import org.lumikey.settings.Settings;
import org.lumikey.speech.EspeakVoice;
import org.lumikey.speech.Voice;
import org.lumikey.store.FaultHistory;
import org.lumikey.systemd.SystemdNotifier;
import org.lumikey.timing.NanoClock;
import org.lumikey.timing.SystemNanoClock;
import org.lumikey.view.Page;
import org.lumikey.view.State;
import org.lumikey.view.View;

/**
 * What a box that cannot start does before systemd tries it again. The caregiver has no terminal to read the error
 * on, so it rings, and shows and says what to do.
 */
public final class StartFailureAlarm {
    static final String ADVICE = "The box could not start, so the patient cannot call. Switch it off and on. "
            + "If that does not help, ask your engineer.";

    private static final int SECONDS = 60;
    private static final int SECONDS_PER_ROUND = 20;
    private static final long SECOND_NANOS = 1_000_000_000;

    private StartFailureAlarm() {}

    /** Whether nobody is there to read an error: systemd started the process, and will start it again. */
    public static boolean isUnattended() {
        return System.getenv("NOTIFY_SOCKET") != null;
    }

    /** Keeps the cause for the engineer. Only Lumikey's own errors are quoted, since they never hold typed text. */
    public static void note(Exception cause, FaultHistory history) {
        boolean explained = cause instanceof IOException || cause.getClass() == IllegalArgumentException.class;
        FaultLog.store(
                history,
                "The box stopped: "
                        + (explained ? cause.getMessage() : cause.getClass().getName()));
    }

    /** Rings, and shows the advice on the screen, which it then closes. */
    public static void signal(Settings settings, Screen screen, Consumer<String> warnings) {
        try (screen;
                EspeakVoice voice = EspeakVoice.start(settings.speech());
                SystemdNotifier systemd = SystemdNotifier.open(warnings)) {
            systemd.ready();
            signal(screen, voice, new SystemNanoClock(), systemd::alive);
        }
    }

    static void signal(Screen screen, Voice voice, NanoClock clock, Runnable alive) {
        screen.show(new View(0, State.WAITING, new Page("", "", "", ADVICE, List.of()), List.of(), List.of()));
        for (int second = 0; second < SECONDS; second++) {
            if (second % SECONDS_PER_ROUND == 0) {
                voice.play(Voice.Tone.CALL);
                voice.say(ADVICE);
            }
            alive.run();
            clock.sleepUntil(clock.nanoTime() + SECOND_NANOS);
        }
    }
}
