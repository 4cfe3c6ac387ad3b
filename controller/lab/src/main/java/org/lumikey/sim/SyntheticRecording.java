package org.lumikey.sim;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lumikey.choose.Tuning;
import org.lumikey.eeg.Annotation;
import org.lumikey.eeg.ChannelChoice;
import org.lumikey.eeg.SampleBlock;
import org.lumikey.eeg.StreamInfo;
import org.lumikey.eeg.file.Recording;
import org.lumikey.spell.Mode;
import org.lumikey.store.Profile;
import org.lumikey.view.Event;
import org.lumikey.view.View;

/**
 * {@code sim:TEXT} as a labelled recording: the synthetic user types the text by the published method, six seconds a
 * key, and then rests.
 */
public final class SyntheticRecording implements Recording {
    private static final int MOST_CHARACTERS = 200;
    private static final double REST_SECONDS = 20;

    /** Left out of each span, because the user is still on the way to the key. */
    private static final double MOVING_SECONDS = 1;

    private final Deque<SampleBlock> blocks = new ArrayDeque<>();
    private final List<Annotation> annotations = new ArrayList<>();
    private final ChannelChoice choice;
    private final Simulation simulation;
    private StreamInfo info = new StreamInfo("", 1, List.of());
    private long samples;
    private double intendedHz;

    private SyntheticRecording(ChannelChoice choice) {
        this.choice = choice;
        simulation = new Simulation(
                Person.SYNTHETIC.behaving(Behaviour.CLOCKWORK),
                Mode.QWERTY,
                Tuning.defaults().classic(),
                Profile.fresh(),
                1);
    }

    /** Makes the whole recording, in memory. */
    public static Recording typing(String text, ChannelChoice channels) {
        if (text.length() > MOST_CHARACTERS) {
            throw new IllegalArgumentException(
                    "As a recording, sim: takes up to " + MOST_CHARACTERS + " characters. Use simulate for more.");
        }
        SyntheticRecording recording = new SyntheticRecording(channels);
        Simulation simulation = recording.simulation;
        simulation.watch(recording::observe);
        simulation.type(Messages.of(text, Mode.QWERTY), message -> {});
        recording.annotations.add(new Annotation(simulation.seconds() + MOVING_SECONDS, REST_SECONDS, "rest"));
        simulation.rest(MOVING_SECONDS + REST_SECONDS + 0.2);
        return recording;
    }

    private void observe(double seconds, Event event) {
        if (event instanceof Event.Sampled sampled) {
            List<Integer> chosen = choice.select(sampled.info().names());
            StreamInfo all = sampled.info();
            info = new StreamInfo(
                    all.format(),
                    all.rate(),
                    chosen.stream().map(all.channels()::get).toList());
            double[][] microvolts = sampled.block().microvolts();
            blocks.add(new SampleBlock(
                    samples, chosen.stream().map(c -> microvolts[c]).toArray(double[][]::new)));
            samples = sampled.block().end();
        } else if (event instanceof Event.Shown shown) {
            intendedHz = shown.view().keys().stream()
                    .filter(key ->
                            simulation.intended().filter(key.name()::equals).isPresent())
                    .mapToDouble(View.KeyLight::hz)
                    .sum();
        } else if (event instanceof Event.Selected && intendedHz > 0) {
            double length = Tuning.CLASSIC_SECONDS - MOVING_SECONDS;
            annotations.add(new Annotation(seconds - length, length, "target " + intendedHz));
        }
    }

    @Override
    public StreamInfo info() {
        return info;
    }

    @Override
    public long samples() {
        return samples;
    }

    @Override
    public List<Annotation> annotations() {
        return List.copyOf(annotations);
    }

    @Override
    public List<String> warnings() {
        return List.of();
    }

    @Override
    public @Nullable SampleBlock read() {
        return blocks.pollFirst();
    }

    @Override
    public void close() {
        blocks.clear();
    }
}
