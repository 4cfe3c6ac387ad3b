package org.lumikey.box;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.lumikey.choose.Decoders;
import org.lumikey.choose.Eyes;
import org.lumikey.choose.Trials;
import org.lumikey.choose.Tuning;
import org.lumikey.choose.Way;
import org.lumikey.choose.Ways;
import org.lumikey.decode.Training;
import org.lumikey.eeg.SampleBlock;
import org.lumikey.language.LanguageModel;
import org.lumikey.speech.Voice;
import org.lumikey.spell.Mode;
import org.lumikey.store.Profile;
import org.lumikey.text.Language;
import org.lumikey.text.Texts;
import org.lumikey.view.Event;
import org.lumikey.view.Observer;

/** What outlasts any one {@link Activity}: the time, the person, their message, their mode and their EEG. */
final class Bedside {
    /** The glasses are a centimetre from the eyes. */
    private static final int MOST_GLASSES_PERCENT = 20;

    final Devices devices;
    final NightVoice voice;
    final Texts texts;
    final Tuning tuning;
    final RetryingSaver saver;
    final Composer composer;
    final Trials trials;
    final Ringer ringer;
    final Equipment equipment;
    final Eyes eyes = new Eyes();
    final SensedDevices sensed = new SensedDevices();
    final ListeningTime listening = new ListeningTime();

    private final Observer observer;
    private final LanguageModel language;
    private final Ways ways;
    private double now;
    private double latest;
    private double uptime;
    private Profile profile;
    private Mode mode;
    private List<String> phrases;
    private Way way;
    private @Nullable MonitoredEeg signal;
    private @Nullable Decoders decoders;

    Bedside(Setup setup, Devices devices, Observer observer) {
        this.devices = devices;
        this.observer = observer;
        Voice speaker = sensed.around(devices.voice());
        voice = new NightVoice(speaker);
        equipment = setup.equipment();
        tuning = setup.tuning();
        profile = setup.profile();
        mode = setup.mode();
        phrases = setup.phrases();
        Language spoken = setup.language();
        texts = spoken.texts();
        language = tuning.languageModel() ? LanguageModel.of(spoken) : LanguageModel.none(spoken);
        language.restore(profile.words());
        saver = new RetryingSaver(devices.storage(), this::emit);
        // A decoder that cannot tell rest from watching types gibberish, which must not become vocabulary.
        boolean learnsWords = tuning.learning() && tuning.decoder().recognisesRest();
        composer = new Composer(setup.text(), saver, voice, language, learnsWords);
        trials = new Trials(devices.flicker(), this::emit);
        ringer = new Ringer(voice, devices.bell());
        // Someone whose eyes are closed must hear the questions that lead to a call, at night too.
        ways = new Ways(tuning, language, trials, eyes, speaker, profile.pace());
        way = ways.way(mode, profile);
    }

    /** Seconds from the stream's first sample, or from the start until there is one. */
    double now() {
        return now;
    }

    /** Seconds since the box started, with gaps, and across streams. */
    double uptime() {
        return uptime;
    }

    /** Moves the time on, and returns how much has passed. Late samples take it back a little, which counts once. */
    double advanceTo(double seconds) {
        double passed = Math.max(0, seconds - latest);
        now = seconds;
        latest += passed;
        uptime += passed;
        return passed;
    }

    /** A new stream begins. */
    void restartTime() {
        now = 0;
        latest = 0;
    }

    void emit(Event event) {
        observer.observe(now, event);
    }

    Profile profile() {
        return profile;
    }

    Mode mode() {
        return mode;
    }

    Way way() {
        return way;
    }

    List<String> phrases() {
        return phrases;
    }

    Optional<MonitoredEeg> signal() {
        return Optional.ofNullable(signal);
    }

    void listenTo(MonitoredEeg stream) {
        signal = stream;
        equip(profile);
    }

    void accept(SampleBlock block) {
        MonitoredEeg stream = Objects.requireNonNull(signal);
        Decoders listening = Objects.requireNonNull(decoders);
        stream.accept(block);
        listening.ignore(stream.bad(), stream.info().channels().size());
        listening.accept(stream.latest());
        emit(new Event.Sampled(stream.info(), stream.latest()));
    }

    /** Makes the mode and the decoders anew from a profile, which during a calibration is not the stored one. */
    void equip(Profile from) {
        way = ways.way(mode, from);
        if (signal != null) {
            decoders = ways.decoders(mode, from.trainedFor(signal.info()), signal.info());
            trials.use(decoders, signal.originNanos());
        }
    }

    /** Throws {@link IllegalArgumentException}, and changes nothing, if the mode cannot be used. */
    void changeMode(Mode next) {
        Optional<String> refusal = equipment.refusal(next);
        if (refusal.isPresent() && next != mode) {
            throw new IllegalArgumentException(refusal.get());
        }
        way = ways.way(next, profile);
        mode = next;
        changeProfile(kept -> kept.withMode(next));
        equip(profile);
    }

    void changePhrases(List<String> next) {
        phrases = next;
        saver.phrases(next);
        announceConfiguration();
    }

    void changeProfile(UnaryOperator<Profile> change) {
        profile = change.apply(profile);
        saver.profile(profile);
        announceConfiguration();
    }

    void announceConfiguration() {
        emit(new Event.Configured(profile.withMode(mode), phrases));
    }

    /** A profile with what the decoders now know. */
    Profile withTraining(Profile base) {
        Profile trained = base;
        Map<String, Training> training = decoders == null ? Map.of() : decoders.training();
        for (Map.Entry<String, Training> learned : training.entrySet()) {
            trained = trained.withTraining(learned.getKey(), learned.getValue());
        }
        return trained;
    }

    /** Stores what has been learned from use. */
    void keepLearning() {
        if (tuning.learning()) {
            changeProfile(kept ->
                    ways.withPace(withTraining(tuning.languageModel() ? kept.withWords(language.learned()) : kept)));
        }
    }

    /** Sets the LEDs, for the next trial, to a share of the person's brightness. */
    void dimTo(double share) {
        int percent = profile.cappedBrightnessPercent();
        int full = mode.eyesClosed() ? percent * MOST_GLASSES_PERCENT / 100 : percent;
        devices.flicker().setBrightness((int) Math.max(1, Math.round(share * full)));
    }
}
