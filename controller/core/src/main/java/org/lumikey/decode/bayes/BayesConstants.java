package org.lumikey.decode.bayes;

/**
 * The constants of {@code bayes} that were chosen by trial on recordings, apart from those of {@link OnsetPrior}. A
 * strength is the signal-to-noise ratio that one second adds, over all channels. {@code HoldOutBenchmark} varies them.
 */
final class BayesConstants {
    // Filters. Sharper ones would leave holes in the spectrum, which an autoregression fits badly.

    static final double HIGH_PASS_HZ = 3;
    static final double NOTCH_WIDTH_HZ = 2;

    // Artefacts

    /** A moment with more than this many times the usual power starts to lose weight. */
    static final double TOLERATED_POWER = 3;
    /** With more than this it is missing data. */
    static final double ARTEFACT_POWER = 20;
    /** So is this much of what follows an artefact, while the filters and the electrode settle. */
    static final double SETTLING_SECONDS = 0.3;

    // Noise

    /** How far back the autoregression looks. */
    static final double WHITENER_SECONDS = 0.125;
    /** The time constant with which old noise is forgotten. */
    static final double NOISE_MEMORY_SECONDS = 40;
    /** White noise that is added to the model, as a share of each channel's power. It limits the whitener's gain. */
    static final double NOISE_FLOOR = 3e-4;
    /** While samples are few, the order is lowered to leave this many for each coefficient. */
    static final double SAMPLES_PER_COEFFICIENT = 12;
    /** The spectrum is smoothed by this much while it rests mostly on the trial that is being judged. */
    static final double FIRST_TRIAL_SMOOTHING_HZ = 2.5;

    /** A line with this many times the power of the frequencies next to it is not noise. */
    static final double LINE_PROMINENCE = 16;
    /** In the middle of the alpha band, a line that lasts this long needs twice that, and a shorter one more. */
    static final double ALPHA_LINE_SECONDS = 6;
    /** The share of a subtracted wave's power that is put back as white noise. */
    static final double WHITE_SHARE = 0.2;

    /** The whitened power, whose mean in noise is 1, that is left when a response is subtracted. */
    static final double POWER_LEFT = 1.5;
    /** What the long-term noise level is worth beside a window's own, in segments. Fewer means heavier tails. */
    static final double LEVEL_PRIOR_SEGMENTS = 8;
    /** So much of a rise in a window's own level is put down to chance. */
    static final double LEVEL_MARGIN = 0.15;

    // A person of whom nothing is known

    /** The response takes this long after the onset to reach the back of the head. */
    static final double LATENCY_SECONDS = 0.1;
    /** Its harmonics are steady this long after the onset. */
    static final double STEADY_SECONDS = 0.2;
    /** Of the fundamental. */
    static final double TYPICAL_STRENGTH = 2;
    /** Harmonic h is weaker by h to this power. */
    static final double HARMONIC_DECAY = 1.3;
    /** A faint response is this many times weaker than a typical one, and a strong one this many times stronger. */
    static final double STRENGTH_RANGE = 3.6;
    /** The log odds against a response that has little but its fundamental being a strong one. */
    static final double STRONG_FUNDAMENTAL_COST = 1;

    // Rest

    /** The odds of a burst of alpha in a window, against plain noise. */
    static final double ALPHA_BURST_ODDS = 0.3;
    /** The same at any other frequency. */
    static final double OTHER_BURST_ODDS = 0.002;

    static final double ALPHA_WIDTH_HZ = 2;
    /** How long a burst keeps its phase. */
    static final double BURST_SECONDS = 1.5;

    static final double BURST_STRENGTH = 6;

    // The learned harmonics

    /** The range of flicker frequencies over which strength and spatial pattern are averaged. */
    static final double PATTERN_WIDTH_HZ = 1.2;
    /** How many seconds of examples the typical person is worth. */
    static final double TYPICAL_SECONDS = 6;
    /** How many standard errors of a spatial direction's power are put down to chance. */
    static final double CHANCE_ERRORS = 0.5;
    /** The share of its power by which even a well-locked harmonic varies from trial to trial. */
    static final double LEAST_SPREAD = 0.15;
    /** Power that is not locked is mostly noise that was louder then than now, so only this share of it counts. */
    static final double UNLOCKED_SHARE = 0.3;
    /** The share of a response that is peculiar to one key, through its place and the lights around it. */
    static final double KEYS_OWN_SHARE = 0.2;
    /** An example with more power than this strength explains counts for less. */
    static final double GREATEST_STRENGTH = 5;

    // The learned response to an edge

    /** When the response to an edge is expected to be largest. */
    static final double EDGE_PEAK_SECONDS = 0.12;
    /** The width of that expectation, in the natural logarithm of time. */
    static final double EDGE_WIDTH = 0.7;
    /** The standard deviation of the response's size from trial to trial, as a share of it. */
    static final double EDGE_GAIN_DEVIATION = 0.25;

    // Both

    /** The standard deviation of the delay from trial to trial. */
    static final double JITTER_SECONDS = 0.004;
    /** How far one trial moves the weights of the response models. */
    static final double MODEL_LEARNING_RATE = 0.15;

    // Stopping

    /** The log-likelihood ratio against rest that the EEG must give by itself, however likely the target was. */
    static final double LEAST_EVIDENCE = 3;
    /** Until something has been learned, a key is typed only once it has been watched this long. */
    static final double LEAST_UNTRAINED_SECONDS = 1.4;

    private BayesConstants() {}
}
