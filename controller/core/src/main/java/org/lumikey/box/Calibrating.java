package org.lumikey.box;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lumikey.calibrate.Calibration;
import org.lumikey.calibrate.Cue;
import org.lumikey.calibrate.Epoch;
import org.lumikey.choose.Way;
import org.lumikey.decode.Lesson;
import org.lumikey.decode.Trial;
import org.lumikey.eeg.SampleBlock;
import org.lumikey.speech.Voice;
import org.lumikey.spell.Names;
import org.lumikey.store.Profile;
import org.lumikey.view.Event;
import org.lumikey.view.Page;
import org.lumikey.view.Remedy;
import org.lumikey.view.State;

/**
 * Cues the person to watch one key after another: the key is named, shown and lit, and then the panel flickers. It
 * works on a copy of the profile, which replaces the stored one only if the calibration succeeds.
 */
final class Calibrating implements Activity {
    private static final int OPENING_STEPS = 40;

    /** The flicker is ordered this long ahead, so that it starts on time however late the EEG runs. */
    private static final int DARK_STEPS = 4;

    /** It is given up when no cue has been finished for this long, so that the patient can call again. */
    private static final double MOST_SECONDS_PER_CUE = 60;

    private static final int MOST_STEPS_FOR_VOICE = 100;

    private final Bedside bedside;
    private final boolean survey;
    private final CalibrationAdvice advice;
    private @Nullable Calibration calibration;
    private final List<SampleBlock> blocks = new ArrayList<>();
    private @Nullable Trial trial;
    private Prompt prompt;
    private int steps;
    private int stepsForVoice;
    private double progressedAt;
    private boolean succeeded;

    private Calibrating(Bedside bedside, boolean survey) {
        this.bedside = bedside;
        this.survey = survey;
        prompt = Prompt.of(bedside.texts.get("calibration.running"));
        advice = new CalibrationAdvice(bedside, survey);
    }

    /** With closed eyes the published calibration always surveys the frequencies first. */
    static Activity of(Bedside bedside, boolean survey) {
        if (!bedside.way().needsEeg()) {
            return conclude(bedside, false, bedside.texts.get("calibration.no-eeg"), List.of());
        }
        return new Calibrating(bedside, survey || bedside.mode().eyesClosed());
    }

    @Override
    public State state() {
        return State.CALIBRATING;
    }

    @Override
    public void resume() {
        steps = 0;
        trial = null;
        if (calibration == null) {
            calibration = new Calibration(
                    bedside.mode(),
                    bedside.profile(),
                    bedside.signal().orElseThrow().info(),
                    survey,
                    this::equip,
                    bedside.texts);
            steps = -OPENING_STEPS;
            progressedAt = bedside.uptime();
            prompt = Prompt.of(calibration.opening());
            bedside.voice.say(calibration.opening());
        }
    }

    private Way equip(Profile candidate) {
        bedside.equip(candidate);
        return bedside.way();
    }

    @Override
    public Activity step() {
        Calibration running = Objects.requireNonNull(calibration);
        Cue cue = running.cue();
        int onset = Box.steps(cue.announcingSeconds());
        if (bedside.uptime() - progressedAt > MOST_SECONDS_PER_CUE) {
            return conclude(
                    bedside,
                    false,
                    bedside.texts.get("calibration.given-up"),
                    List.of(new Remedy(Remedy.Change.ELECTRODES, "")));
        }
        if (steps == onset - DARK_STEPS
                && cue.eyesClosed()
                && bedside.voice.isSpeaking()
                && stepsForVoice++ < MOST_STEPS_FOR_VOICE) {
            return this;
        }
        if (steps == 0) {
            stepsForVoice = 0;
            announce(cue, running.progress());
        } else if (steps == onset - DARK_STEPS) {
            trial = bedside.trials.beginCued(cue.lights(), cue.key(), bedside.now() + DARK_STEPS / 10.0);
            blocks.clear();
        } else if (trial != null) {
            blocks.add(bedside.signal().orElseThrow().latest());
            advice.observe(bedside.signal().orElseThrow());
            if (steps == onset && cue.eyesClosed()) {
                bedside.voice.play(Voice.Tone.START);
            }
            running.observe(bedside.trials::weigh, bedside.now() - trial.startSeconds());
            if (steps == onset + Box.steps(cue.watchingSeconds())) {
                Lesson lesson = bedside.trials.end();
                running.finish(new Epoch(trial, List.copyOf(blocks)), lesson);
                trial = null;
                steps = -1;
                progressedAt = bedside.uptime();
            }
        }
        steps++;
        return running.isOver() ? finish(running) : this;
    }

    private void announce(Cue cue, String progress) {
        bedside.voice.say(Names.ofKey(cue.key(), bedside.texts));
        prompt = new Prompt(
                bedside.texts.get("calibration.progress", progress),
                "",
                List.of(new Page.Entry(cue.key().name(), bedside.texts.label("watch"))));
        bedside.dimTo(1);
        bedside.trials.highlight(cue.key());
    }

    private Activity finish(Calibration done) {
        succeeded = done.succeeded();
        String summary = done.summary(bedside.tuning.decoder());
        if (!succeeded) {
            return conclude(bedside, false, summary + " " + advice.sentences(), advice.remedies());
        }
        bedside.changeProfile(stored -> bedside.withTraining(done.applyTo(stored)));
        return conclude(bedside, true, summary, List.of());
    }

    private static Activity conclude(Bedside bedside, boolean succeeded, String summary, List<Remedy> remedies) {
        bedside.voice.say(summary);
        bedside.emit(new Event.Calibrated(succeeded, summary, remedies));
        return new Paused(bedside, summary);
    }

    @Override
    public void leave() {
        if (!succeeded && calibration != null) {
            bedside.equip(bedside.profile());
        }
    }

    @Override
    public Prompt prompt() {
        return prompt;
    }
}
