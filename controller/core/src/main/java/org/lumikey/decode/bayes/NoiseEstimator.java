package org.lumikey.decode.bayes;

import static org.lumikey.decode.bayes.BayesConstants.FIRST_TRIAL_SMOOTHING_HZ;
import static org.lumikey.decode.bayes.BayesConstants.NOISE_MEMORY_SECONDS;
import static org.lumikey.decode.bayes.BayesConstants.WHITE_SHARE;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lumikey.timing.Wave;

/**
 * Keeps a {@link Whitener} fitted to the recent EEG. A trial's samples join the lasting sums only after it has ended,
 * by when its response, if found, has been subtracted from them. {@link SteadyLines} are subtracted in any case. Some
 * of what is subtracted goes back as white noise, which no autoregression can cancel, or else a very strong response
 * would be so large when whitened as to pass for an artefact. In a stream's first seconds the stored noise helps out.
 */
final class NoiseEstimator {
    /** The stored noise makes the stream's own up to this much. */
    private static final double ENOUGH_SECONDS = 20;

    /** Samples join the lasting sums only when so much on both sides of them has been searched for lines. */
    private static final double MARGIN_SECONDS = 2;

    /** Once the last few seconds have so many times less power than the noise on record, that noise is dropped. */
    private static final double FALL_TO_FORGET = 6;

    private static final double FALL_SECONDS = 4;

    private static final double LONGEST_LIFE_SECONDS = 8;
    private static final String LAYOUT = "noise layout";
    private static final String SUMS = "noise";

    private final SampleBuffer buffer;
    /** For each harmonic of a recent target, the sample at which it was last known to be shown. */
    private final Map<Double, Long> lastShown = new TreeMap<>();

    private long trialBegan;
    private LagCovariance lasting;
    private long lastingEnd;
    private @Nullable LagCovariance stored;
    private @Nullable Whitener whitener;
    private long fittedAt;
    private long life;

    NoiseEstimator(SampleBuffer buffer) {
        this.buffer = buffer;
        lasting = new LagCovariance(layout());
    }

    private LagLayout layout() {
        return new LagLayout(buffer.channels(), buffer.lags());
    }

    /**
     * Follows the buffer's channels. What one held before it returned to use is not its noise, so all starts afresh.
     */
    void channelsChanged() {
        if (lasting.layout.covers(layout())) {
            lasting = lasting.only(layout());
        } else {
            lasting = new LagCovariance(layout());
            lastingEnd = buffer.end() - Math.round(buffer.rate());
        }
        whitener = null;
    }

    /** Notes the harmonics, and drops a whitener past half its life. A new one costs least at a trial's start. */
    void trialBegins(List<Wave> targets) {
        lastShown.replaceAll((hz, shown) -> shown == trialBegan ? buffer.end() - 1 : shown);
        trialBegan = buffer.end();
        for (Wave wave : targets) {
            HarmonicSeries.of(wave, 0, buffer).forEach(harmonic -> lastShown.put(harmonic.hz(), trialBegan));
        }
        if (buffer.end() - fittedAt >= life / 2) {
            whitener = null;
        }
    }

    /**
     * The latest fit, which is renewed often while it rests on little.
     *
     * @param settled the sample before which nothing more will be subtracted
     */
    Whitener whitener(long settled) {
        if (whitener == null || buffer.end() - fittedAt >= life) {
            LagCovariance all = upToNow(settled);
            long recent = Math.max(buffer.first(), buffer.end() - Math.round(FALL_SECONDS * buffer.rate()));
            if (all.powerOver(buffer.read(recent, buffer.end())) > FALL_TO_FORGET) {
                // A loud stretch that was taken for the usual would hide every response for minutes.
                lasting = new LagCovariance(layout());
                lastingEnd = recent;
                all = upToNow(settled);
            }
            fittedAt = buffer.end();
            life = Math.round(Math.min(LONGEST_LIFE_SECONDS * buffer.rate(), all.samples / 4));
            double lacking = ENOUGH_SECONDS * buffer.rate() - all.samples;
            if (lacking > 0 && stored != null && stored.layout.covers(all.layout)) {
                all.addAs(stored.only(all.layout), lacking);
            }
            whitener = new Whitener(all, buffer.rate());
        }
        return whitener;
    }

    private LagCovariance upToNow(long settled) {
        long end = buffer.end();
        long margin = Math.round(MARGIN_SECONDS * buffer.rate());
        lastingEnd = Math.max(lastingEnd, buffer.first());
        LaggedSamples eeg = buffer.read(Math.max(buffer.first(), lastingEnd - margin), end);
        List<SpectralLine> lines = SteadyLines.remove(eeg, lastShown.keySet());
        lastShown.values().removeIf(shown -> shown < Math.min(trialBegan, eeg.first()));

        long trialStart = Math.max(lastingEnd, Math.min(settled, end));
        long upTo = Math.max(lastingEnd, Math.min(trialStart, end - margin));
        add(lasting, eeg.part(lastingEnd, upTo), lines);
        lastingEnd = upTo;
        LagCovariance all = lasting.only(lasting.layout);
        add(all, eeg.part(upTo, trialStart), lines);
        double before = all.samples;
        add(all, eeg.part(trialStart, end), lines);
        if (before < all.samples / 2 || all.samples < margin) {
            // A response may fill most of this, and yet be too short to stand out as a line.
            all.smoothSpectrum(FIRST_TRIAL_SMOOTHING_HZ / buffer.rate());
        }
        return all;
    }

    private void add(LagCovariance sums, LaggedSamples part, List<SpectralLine> lines) {
        sums.add(part, NOISE_MEMORY_SECONDS * buffer.rate());
        for (SpectralLine line : lines) {
            long overlap = Math.min(line.to(), part.first() + part.length()) - Math.max(line.from(), part.first());
            sums.addWhite(line.amplitudes(), WHITE_SHARE * Math.max(0, overlap));
        }
    }

    /** Subtracts a harmonic of a response, given its Fourier integral per second in each channel, from the EEG. */
    void subtract(Oscillator oscillator, Phasors amplitudes, long from, long to) {
        buffer.subtract(oscillator, amplitudes, from, to);
        lasting.addWhite(amplitudes, WHITE_SHARE * (to - from));
    }

    /** Stores the lower triangle of the covariance, by rows. */
    void save(Map<String, double[]> values) {
        LagCovariance kept = lasting.samples >= ENOUGH_SECONDS * buffer.rate() ? lasting : stored;
        if (kept != null) {
            values.put(LAYOUT, kept.layout.values());
            values.put(
                    SUMS,
                    StoredNumbers.precise(
                            lowerTriangle(kept.layout.size()).mapToDouble(i -> kept.sums.data[i] / kept.samples)));
        }
    }

    void load(Map<String, double[]> values) {
        double[] triangle = values.getOrDefault(SUMS, new double[0]);
        LagLayout.read(values.getOrDefault(LAYOUT, new double[0]), buffer.channelCount(), buffer.lags())
                .filter(layout -> triangle.length == layout.size() * (layout.size() + 1) / 2)
                .ifPresent(layout -> {
                    LagCovariance read = new LagCovariance(layout);
                    int[] places = lowerTriangle(layout.size()).toArray();
                    IntStream.range(0, places.length).forEach(i -> read.sums.data[places[i]] = triangle[i]);
                    read.samples = 1;
                    stored = read;
                });
    }

    private static IntStream lowerTriangle(int size) {
        return IntStream.range(0, size * size).filter(i -> i % size <= i / size);
    }
}
