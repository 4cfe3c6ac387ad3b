package org.lumikey.sim;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.lumikey.eeg.StreamInfo;

/**
 * Adds to a user's EEG what movement does to electrodes: pops, swinging cables, bursts of muscle, and knocks that drive
 * the amplifier into clipping. They come in bouts, as when a person coughs or is turned.
 */
final class MovingBrain implements Brain {
    private static final double SECONDS_BETWEEN_BOUTS = 60;
    private static final double SECONDS_WITHIN_A_BOUT = 0.5;
    /** The chance that an artefact is followed by another in the same bout. */
    private static final double BOUT_GOES_ON = 0.7;
    /** An artefact lasts for this many of its time constants. */
    private static final double LIFETIMES = 6;

    private enum Kind {
        /** A step that decays. */
        POP,
        /** A damped oscillation, which may lie at a key's frequency. */
        SWING,
        /** Broadband noise. */
        MUSCLE,
        /** A step so large that the amplifier clips until it has decayed. */
        KNOCK
    }

    private record Artefact(Kind kind, double start, double decaySeconds, double hz, double[] microvolts) {}

    private final Brain brain;
    private final SplittableRandom random;
    private final List<Artefact> running = new ArrayList<>();
    private double nextStart;

    MovingBrain(Brain brain, SplittableRandom random) {
        this.brain = brain;
        this.random = random;
        nextStart = SECONDS_BETWEEN_BOUTS * random.nextExponential();
    }

    @Override
    public StreamInfo info() {
        return brain.info();
    }

    @Override
    public double[] sample(double seconds, Attention attention, Retina retina) {
        double[] sample = brain.sample(seconds, attention, retina);
        if (seconds >= nextStart) {
            running.add(draw(seconds, sample.length));
            boolean goesOn = random.nextDouble() < BOUT_GOES_ON;
            nextStart = seconds + (goesOn ? SECONDS_WITHIN_A_BOUT : SECONDS_BETWEEN_BOUTS) * random.nextExponential();
        }
        running.removeIf(artefact -> seconds - artefact.start() > LIFETIMES * artefact.decaySeconds());
        for (int channel = 0; !running.isEmpty() && channel < sample.length; channel++) {
            for (Artefact artefact : running) {
                sample[channel] += artefact.microvolts()[channel] * shape(artefact, seconds - artefact.start());
            }
            double limit = info().channels().get(channel).fullScaleMicrovolts();
            sample[channel] = Math.max(-limit, Math.min(limit, sample[channel]));
        }
        return sample;
    }

    private double shape(Artefact artefact, double elapsed) {
        double envelope = Math.exp(-elapsed / artefact.decaySeconds()) - Math.exp(-LIFETIMES);
        return switch (artefact.kind()) {
            case POP, KNOCK -> envelope;
            case SWING -> envelope * Math.sin(2 * Math.PI * artefact.hz() * elapsed);
            case MUSCLE -> envelope * random.nextGaussian();
        };
    }

    private Artefact draw(double seconds, int channels) {
        Kind kind = Kind.values()[random.nextInt(Kind.values().length)];
        double size =
                switch (kind) {
                    case POP -> between(50, 5000);
                    case SWING -> between(30, 3000);
                    case MUSCLE -> between(15, 300);
                    case KNOCK -> between(2e5, 1e6);
                };
        double[] microvolts = new double[channels];
        if (kind == Kind.POP || random.nextBoolean()) {
            microvolts[random.nextInt(channels)] = random.nextBoolean() ? size : -size;
        } else {
            Arrays.setAll(microvolts, channel -> size * random.nextDouble(0.3, 1));
        }
        return new Artefact(kind, seconds, between(0.05, 0.8), between(1, 10), microvolts);
    }

    /** Evenly on a logarithmic scale. */
    private double between(double least, double most) {
        return least * Math.pow(most / least, random.nextDouble());
    }
}
