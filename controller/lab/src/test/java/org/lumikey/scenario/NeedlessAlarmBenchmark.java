package org.lumikey.scenario;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.lumikey.box.Devices;
import org.lumikey.box.Input;
import org.lumikey.box.Loop;
import org.lumikey.box.Setup;
import org.lumikey.choose.Tuning;
import org.lumikey.eeg.EegSource;
import org.lumikey.eeg.file.RecordingSource;
import org.lumikey.eeg.file.Recordings;
import org.lumikey.spell.Mode;
import org.lumikey.store.Profile;
import org.lumikey.testing.Needs;
import org.lumikey.timing.FlickerEngine;
import org.lumikey.timing.NoLedOutput;
import org.lumikey.timing.VirtualNanoClock;
import org.lumikey.view.Event;
import org.lumikey.view.Observer;
import org.lumikey.view.State;

/**
 * Plays recordings of people at rest to a paused box: as they are, and with the electrodes coming off every half
 * minute. Usage: {@code tools/bench NeedlessAlarmBenchmark}. The exit status is 1 if a target is missed.
 */
public final class NeedlessAlarmBenchmark {
    private static final double SECONDS_ON = 25;
    private static final double SECONDS_OFF = 8;

    private int alerts;
    private int wakesAndCalls;
    private int detachments;
    private long steps;
    private long pausedSteps;

    private NeedlessAlarmBenchmark() {}

    public static void main(String[] args) throws IOException {
        NeedlessAlarmBenchmark rest = play("rest", EegFault.NONE);
        NeedlessAlarmBenchmark field = play("rest-field", EegFault.NONE);
        int falseCalls =
                play("rest", EegFault.FLOATING_HUM).wakesAndCalls + play("rest", EegFault.FLOATING_NOISE).wakesAndCalls;
        System.exit(rest.alerts == 0 && field.pausedSteps >= 0.95 * field.steps && falseCalls == 0 ? 0 : 1);
    }

    private static NeedlessAlarmBenchmark play(String folder, EegFault off) throws IOException {
        NeedlessAlarmBenchmark tally = new NeedlessAlarmBenchmark();
        try (Stream<Path> files = Files.list(Needs.data(folder))) {
            for (Path file : files.filter(path -> path.toString().endsWith(".edf"))
                    .sorted()
                    .toList()) {
                tally.play(file, off);
            }
        }
        System.out.printf(
                Locale.ROOT,
                "%-10s %-14s %3.0f min: listening for %.1f %%, %d alerts, %d false wakes or calls, %d detachments%n",
                folder,
                off,
                tally.steps / 600.0,
                100.0 * tally.pausedSteps / tally.steps,
                tally.alerts,
                tally.wakesAndCalls,
                tally.detachments);
        return tally;
    }

    private void play(Path file, EegFault off) throws IOException {
        VirtualNanoClock clock = new VirtualNanoClock();
        FlickerEngine leds = new FlickerEngine(clock, new NoLedOutput());
        Deque<Input> caregiver = new ArrayDeque<>();
        Observer observer = (seconds, event) -> {
            if (event instanceof Event.Shown shown) {
                steps++;
                pausedSteps += shown.view().state() == State.PAUSED ? 1 : 0;
            } else if (event instanceof Event.Alerted) {
                alerts++;
            } else if (event instanceof Event.Entered entered
                    && List.of(State.TYPING, State.CALLING).contains(entered.state())) {
                wakesAndCalls++;
                caregiver.addAll(List.of(Input.Command.ACKNOWLEDGE, Input.Command.PAUSE));
            }
        };
        try (EegSource recording = new RecordingSource(Recordings.open(file), clock::nanoTime)) {
            Amplifier amplifier = new Amplifier(recording);
            Setup setup = Setup.simulated(Tuning.defaults(), Mode.QWERTY, Profile.fresh(), State.PAUSED);
            Loop loop = new Loop(setup, Devices.only(leds), amplifier, samples -> caregiver.poll(), clock, observer);
            boolean[] wasOff = {false};
            loop.runWhile(() -> {
                boolean isOff =
                        off != EegFault.NONE && clock.nanoTime() / 1e9 % (SECONDS_ON + SECONDS_OFF) > SECONDS_ON;
                if (isOff != wasOff[0]) {
                    wasOff[0] = isOff;
                    detachments += isOff ? 1 : 0;
                    amplifier.suffers(isOff ? off : EegFault.NONE);
                }
                return true;
            });
        }
    }
}
