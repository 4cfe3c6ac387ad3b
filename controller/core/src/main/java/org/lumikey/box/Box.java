package org.lumikey.box;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lumikey.decode.Decoder;
import org.lumikey.eeg.SampleBlock;
import org.lumikey.eeg.StreamInfo;
import org.lumikey.view.Event;
import org.lumikey.view.Observer;
import org.lumikey.view.Page;
import org.lumikey.view.State;
import org.lumikey.view.View;

/**
 * The box, as a machine that takes EEG and inputs and publishes what it does. It reads no clock and starts no thread:
 * {@link Loop} steps it, so the same EEG and inputs give the same selections.
 */
final class Box {
    private static final int STEPS_PER_SECOND = steps(1);

    private final Bedside bedside;
    private final LifeCycle cycle;
    private final CannotCallAlarm cannotCall;
    private final CaregiverControls controls;
    private final MinorFaults minorFaults;
    private final String photodiodeKey;
    private @Nullable LinkDelayMeter photodiode;
    private @Nullable State reported;
    private long steps;

    Box(Setup setup, Devices devices, Observer observer) {
        bedside = new Bedside(setup, devices, observer);
        cycle = new LifeCycle(bedside, setup);
        cannotCall = new CannotCallAlarm(bedside);
        controls = new CaregiverControls(bedside, cycle, cannotCall);
        minorFaults = new MinorFaults(bedside.voice);
        photodiodeKey = setup.photodiodeKey();
        bedside.announceConfiguration();
        bedside.emit(new Event.Text(setup.text()));
        if (cycle.activity() instanceof SelfCheck) {
            settle();
        }
    }

    static int steps(double seconds) {
        return (int) Math.round(seconds / Decoder.STEP_SECONDS);
    }

    /** A stream begins, and time starts again from its first sample. */
    void streamBegan(StreamInfo info, long originNanos, double offsetSeconds) {
        cycle.interrupt();
        if (cycle.activity() instanceof SelfCheck check) {
            // What follows then depends on the samples alone, as it must for a replay.
            cycle.switchTo(check.next());
        } else if (cycle.activity() instanceof Calibrating && bedside.signal().isPresent()) {
            cycle.switchTo(new Paused(bedside));
        }
        bedside.setNow(0);
        bedside.emit(new Event.StreamBegan(offsetSeconds));
        bedside.listenTo(new MonitoredEeg(info, originNanos));
        photodiode = new LinkDelayMeter(bedside, photodiodeKey, info.rate());
        cycle.setNoEeg(null);
    }

    /** Steps with one step's samples. A gap before them voids the trial. */
    void step(SampleBlock block) {
        MonitoredEeg signal = bedside.signal().orElseThrow();
        if (block.first() != signal.latest().end() && bedside.way().needsEeg()) {
            cycle.interrupt();
        }
        cycle.setNoEeg(null);
        bedside.setNow(block.end() / signal.info().rate());
        bedside.accept(block);
        signal.light(block)
                .ifPresent(light -> Objects.requireNonNull(photodiode).see(block.first(), light));
        step();
    }

    void stepWithoutEeg(double seconds) {
        bedside.setNow(seconds);
        step();
    }

    void eegLost(String advice) {
        cycle.setNoEeg(advice);
        settle();
    }

    void apply(Input input) {
        if (input instanceof Input.Look look) {
            bedside.eyes.see(look.gaze());
        } else {
            controls.apply(input);
            settle();
        }
    }

    /** Brings the LEDs and the display into line with whatever has changed. */
    void settle() {
        cycle.review();
        if (cycle.state() != reported) {
            reported = cycle.state();
            bedside.emit(new Event.Entered(cycle.state()));
        }
        bedside.emit(new Event.Shown(view()));
    }

    /** Goes dark and quiet, and stores what has been learned. */
    void close() {
        cycle.interrupt();
        cycle.activity().leave();
        bedside.ringer.silence();
        bedside.saver.retry();
    }

    private void step() {
        bedside.eyes.step();
        controls.step();
        if (steps++ % STEPS_PER_SECOND == 0) {
            bedside.saver.retry();
            minorFaults.update(faults());
        }
        cycle.step();
        cannotCall.step(cycle.outage());
        bedside.ringer.step();
        settle();
    }

    private boolean isInUse() {
        return cycle.state() == State.PAUSED || cycle.state() == State.TYPING;
    }

    private List<String> faults() {
        List<String> faults = new ArrayList<>(bedside.devices.faults().get());
        bedside.saver.fault().ifPresent(faults::add);
        if (isInUse() && bedside.way().needsEeg()) {
            bedside.signal().flatMap(MonitoredEeg::adviceOnUnusable).ifPresent(faults::add);
            bedside.devices
                    .gazeFault()
                    .get()
                    .filter(fault -> bedside.mode().usesGaze())
                    .ifPresent(faults::add);
        }
        return faults;
    }

    private View view() {
        Prompt prompt = cycle.prompt();
        String status = minorFaults
                .newest()
                .filter(notice -> isInUse())
                .map(notice -> prompt.status() + " " + notice)
                .orElse(prompt.status());
        Page page = new Page(
                bedside.composer.draft().shown(),
                prompt.completion(),
                bedside.composer.lastSelection(),
                status,
                prompt.legend(),
                prompt.suggestions(),
                bedside.composer.spoken());
        return new View(
                steps * Decoder.STEP_SECONDS,
                cycle.state(),
                page,
                bedside.way().layout().keys().stream()
                        .map(bedside.trials::light)
                        .toList(),
                bedside.signal().map(MonitoredEeg::electrodes).orElse(List.of()));
    }
}
