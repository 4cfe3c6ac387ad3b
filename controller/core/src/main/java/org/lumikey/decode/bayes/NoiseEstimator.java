package org.lumikey.decode.bayes;

import static org.lumikey.decode.bayes.BayesConstants.FIRST_TRIAL_SMOOTHING_HZ;
import static org.lumikey.decode.bayes.BayesConstants.NOISE_MEMORY_SECONDS;

import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a {@link Whitener} fitted to the recent EEG. A trial's samples join the lasting sums only after it has ended,
 * by when its response has been subtracted from them. In a stream's first seconds the stored noise helps out.
 */
final class NoiseEstimator {
    /** The stored noise makes the stream's own up to this much. */
    private static final double ENOUGH_SECONDS = 20;

    private static final double LONGEST_LIFE_SECONDS = 8;
    private static final String LAYOUT = "noise layout";
    private static final String SUMS = "noise";

    private final SampleBuffer buffer;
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

    /** Drops a whitener that is past half its life. A new one costs least at the start of a trial. */
    void trialBegins() {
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
            lastingEnd = Math.max(lastingEnd, buffer.first());
            long upTo = Math.max(lastingEnd, Math.min(settled, buffer.end()));
            lasting.add(buffer.read(lastingEnd, upTo), NOISE_MEMORY_SECONDS * buffer.rate());
            lastingEnd = upTo;
            LagCovariance all = upToNow();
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

    private LagCovariance upToNow() {
        LagCovariance all = lasting.only(lasting.layout);
        all.add(buffer.read(Math.max(lastingEnd, buffer.first()), buffer.end()), NOISE_MEMORY_SECONDS * buffer.rate());
        if (lasting.samples < all.samples / 2) {
            // Most of this is the trial itself, and an autoregression would learn to cancel its response.
            all.smoothSpectrum(FIRST_TRIAL_SMOOTHING_HZ / buffer.rate());
        }
        return all;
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
