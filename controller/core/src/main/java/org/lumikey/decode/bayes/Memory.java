package org.lumikey.decode.bayes;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.lumikey.decode.Training;
import org.lumikey.eeg.StreamInfo;

/**
 * The latest examples of a person's response, and their stored form.
 *
 * <p>Version 1 is one array, {@code examples}, oldest first. Each is the frequency, phase, seconds and number of
 * harmonics, and then for each harmonic every channel's real part followed by every channel's imaginary part.
 */
final class Memory {
    private static final int VERSION = 1;
    private static final String NAME = "examples";
    private static final int HEAD = 4;
    private static final int MOST = 320;
    private static final double SHORTEST_SECONDS = 0.05;

    /** Far finer than the noise in an example, and a quarter of the size in a profile. */
    private static final MathContext STORED_DIGITS = new MathContext(3);

    /** So many more contradictions than agreements mean that the older examples no longer describe the person. */
    private static final int CONTRADICTIONS_TO_FORGET = 3;

    private final StreamInfo stream;
    private final List<Example> examples = new ArrayList<>();
    private int contradictions;

    Memory(StreamInfo stream) {
        this.stream = stream;
    }

    List<Example> examples() {
        return examples;
    }

    /**
     * Keeps an example. While new ones go on contradicting the old, as after the electrodes have moved, the link's
     * delay has changed or someone else has sat down, each one pushes out the older half.
     */
    void add(Example example, boolean contradicts) {
        contradictions = Math.max(0, Math.min(CONTRADICTIONS_TO_FORGET, contradictions + (contradicts ? 1 : -1)));
        if (contradictions == CONTRADICTIONS_TO_FORGET) {
            examples.subList(0, examples.size() / 2).clear();
        }
        if (example.seconds() >= SHORTEST_SECONDS) {
            examples.add(example);
        }
        if (examples.size() > MOST) {
            examples.remove(0);
        }
    }

    Optional<Training> save() {
        if (examples.isEmpty()) {
            return Optional.empty();
        }
        DoubleStream.Builder values = DoubleStream.builder();
        for (Example example : examples) {
            values.add(example.hz())
                    .add(example.degrees())
                    .add(rounded(example.seconds()))
                    .add(example.integrals().size());
            for (Phasors integral : example.integrals()) {
                DoubleStream.concat(DoubleStream.of(integral.re), DoubleStream.of(integral.im))
                        .map(Memory::rounded)
                        .forEach(values);
            }
        }
        return Optional.of(new Training(
                VERSION,
                stream.rate(),
                stream.names(),
                Map.of(NAME, values.build().toArray())));
    }

    private static double rounded(double value) {
        return BigDecimal.valueOf(value).round(STORED_DIGITS).doubleValue();
    }

    /** Takes the stored examples up to the first that makes no sense, and none from a version yet to come. */
    void load(Training training) {
        double[] values = training.values().getOrDefault(NAME, new double[0]);
        int channels = stream.channels().size();
        int at = 0;
        while (training.version() == VERSION && at + HEAD <= values.length) {
            double hz = values[at];
            double degrees = values[at + 1];
            double seconds = values[at + 2];
            int harmonics = (int) values[at + 3];
            at += HEAD;
            if (hz <= 0 || harmonics < 1 || at + 2L * channels * harmonics > values.length) {
                return;
            }
            List<Phasors> integrals = new ArrayList<>();
            for (int h = 0; h < harmonics; h++) {
                Phasors integral = new Phasors(channels);
                System.arraycopy(values, at, integral.re, 0, channels);
                System.arraycopy(values, at + channels, integral.im, 0, channels);
                integrals.add(integral);
                at += 2 * channels;
            }
            add(new Example(hz, degrees, seconds, integrals), false);
        }
    }
}
