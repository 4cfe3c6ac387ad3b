package org.lumikey.box;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lumikey.decode.Decoder;
import org.lumikey.eeg.SampleBlock;
import org.lumikey.eeg.StreamInfo;
import org.lumikey.eeg.quality.Contact;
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

    /** A trial takes a gap up to this long as missing data. */
    private static final double LONGEST_GAP_SECONDS = 0.5;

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
        cannotCall = new CannotCallAlarm(bedside, cycle);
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

    /** The most samples in a row that a trial can do without. */
    static long longestGap(StreamInfo info) {
        return Math.round(LONGEST_GAP_SECONDS * info.rate());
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
        if (cycle.activity() instanceof Typing && bedside.signal().isPresent()) {
            // What the old stream's decoders have learned is stored before they are replaced.
            cycle.switchTo(new Typing(bedside));
        }
        bedside.listening.breakOff();
        bedside.restartTime();
        bedside.emit(new Event.StreamBegan(offsetSeconds));
        bedside.listenTo(new MonitoredEeg(info, originNanos, bedside.texts));
        photodiode = new LinkDelayMeter(bedside, photodiodeKey, info.rate());
        cycle.setNoEeg(null);
    }

    /** Steps with one step's samples. A long gap before them voids the trial. */
    void step(SampleBlock block) {
        MonitoredEeg signal = bedside.signal().orElseThrow();
        long missing = block.first() - signal.latest().end();
        if ((missing < 0 || missing > longestGap(signal.info()))
                && bedside.way().needsEeg()) {
            cycle.interrupt();
            bedside.listening.breakOff();
        }
        cycle.setNoEeg(null);
        double elapsed = bedside.advanceTo(block.end() / signal.info().rate());
        bedside.accept(block);
        signal.light(block)
                .ifPresent(light -> Objects.requireNonNull(photodiode).see(block.first(), light));
        step(elapsed, Math.min(elapsed, block.length() / signal.info().rate()));
    }

    void stepWithoutEeg(double seconds) {
        step(bedside.advanceTo(seconds), 0);
    }

    void eegLost(String advice) {
        cycle.setNoEeg(bedside.texts.translate(advice));
        settle();
    }

    void apply(Input input) {
        if (input instanceof Input.Look look) {
            bedside.eyes.see(look.gaze());
        } else if (input instanceof Input.ScreenFrame frame) {
            bedside.trials.shown(frame.seconds(), frame::luminance);
        } else if (input instanceof Input.Sensed change) {
            bedside.sensed.apply(change);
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

    private void step(double elapsed, double eegSeconds) {
        bedside.eyes.step();
        controls.step(elapsed);
        if (steps++ % STEPS_PER_SECOND == 0) {
            bedside.saver.retry();
            minorFaults.update(faults());
        }
        cycle.step();
        countListening(elapsed, eegSeconds);
        cannotCall.step(elapsed);
        bedside.ringer.step();
        settle();
    }

    /** Only what the step achieved is counted, so there is no need to know why it achieved nothing. */
    private void countListening(double elapsed, double eegSeconds) {
        if (cycle.state() == State.KEY_WALK) {
            // A caregiver is watching, and it ends by itself within a minute.
            return;
        }
        boolean offering = cycle.outage() == null && (isInUse() || cycle.state() == State.CALIBRATING);
        boolean byGaze = !bedside.way().needsEeg()
                || (bedside.mode().usesGaze() && cycle.state() == State.TYPING && !bedside.trials.isRunning());
        if (!offering || (byGaze && bedside.sensed.gazeFault().isPresent())) {
            bedside.listening.breakOff();
            bedside.listening.count(elapsed, 0, false);
        } else if (!bedside.way().needsEeg()) {
            bedside.listening.count(elapsed, elapsed, true);
        } else {
            boolean reliable = bedside.signal().map(MonitoredEeg::contact).orElse(Contact.NONE) == Contact.RELIABLE;
            bedside.listening.count(elapsed, eegSeconds, reliable && (byGaze || bedside.trials.isLitAt(bedside.now())));
        }
    }

    private boolean isInUse() {
        return cycle.state() == State.PAUSED || cycle.state() == State.SLEEPING || cycle.state() == State.TYPING;
    }

    private List<String> faults() {
        List<String> faults = new ArrayList<>(bedside.devices.faults().get());
        faults.replaceAll(bedside.texts::translate);
        bedside.saver.fault(bedside.texts).ifPresent(faults::add);
        if (isInUse() && bedside.way().needsEeg()) {
            bedside.signal().flatMap(MonitoredEeg::adviceOnUnusable).ifPresent(faults::add);
            bedside.sensed
                    .gazeFault()
                    .filter(fault -> bedside.mode().usesGaze())
                    .map(bedside.texts::translate)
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
                bedside.signal().map(MonitoredEeg::electrodes).orElse(List.of()),
                bedside.ringer.reason(),
                cycle.stopReason());
    }
}
