package org.lumikey.decode.bayes;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lumikey.decode.Decoder;
import org.lumikey.decode.Evidence;
import org.lumikey.decode.Trial;
import org.lumikey.eeg.Channel;
import org.lumikey.eeg.SampleBlock;
import org.lumikey.eeg.StreamInfo;
import org.lumikey.timing.Wave;
import uk.me.berndporr.iirj.Butterworth;

/** Two harmonics in white noise, with a large offset and mains hum: a signal whose truth is known exactly. */
final class Volunteer {
    static final List<Wave> KEYS = IntStream.range(0, 30)
            .mapToObj(i -> Wave.of(5 + i / 10.0, 63.0 * i))
            .toList();

    final StreamInfo stream;
    double amplitude = 0.2;
    double delaySeconds = 0.12;
    double unit = 1;

    private final SplittableRandom random = new SplittableRandom(1);
    private final List<Butterworth> filters = new ArrayList<>();
    private long next;

    Volunteer(int channels, double rate) {
        stream = new StreamInfo(
                "test",
                rate,
                IntStream.range(0, channels)
                        .mapToObj(c -> Channel.named("E" + c))
                        .toList());
    }

    /** Gives the amplifier a steep low-pass filter, above which there is no noise at all. */
    void lowPass(double hz) {
        for (int c = 0; c < stream.channels().size(); c++) {
            Butterworth filter = new Butterworth();
            filter.lowPass(8, stream.rate(), hz);
            filters.add(filter);
        }
    }

    double now() {
        return next / stream.rate();
    }

    /** The next tenth of a second, watching a wave that began at that time, or nothing. */
    SampleBlock step(@Nullable Wave wave, double onset) {
        double[][] samples = new double[stream.channels().size()][(int) Math.round(stream.rate() / 10)];
        long first = next;
        for (int n = 0; n < samples[0].length; n++, next++) {
            double angle = wave == null
                    ? 0
                    : 2 * Math.PI * wave.hz() * (now() - onset - delaySeconds) + Math.toRadians(wave.phaseDegrees());
            double response = amplitude * (Math.sin(angle) + 0.7 * Math.sin(2 * angle));
            double hum = 20 * Math.sin(2 * Math.PI * 50 * now());
            for (int c = 0; c < samples.length; c++) {
                double signal = hum + response + random.nextGaussian();
                samples[c][n] = unit
                        * (50_000 + (filters.isEmpty() ? signal : filters.get(c).filter(signal)));
            }
        }
        return new SampleBlock(first, samples);
    }

    /** Runs a trial until the decoder decides or the time is up. A key of -1 is rest. */
    Evidence watch(Decoder decoder, int key, double seconds, double[] prior) {
        double onset = now();
        decoder.begin(Trial.of(KEYS, onset));
        Evidence evidence = Evidence.none(KEYS.size());
        while (evidence.outcome() == Evidence.Outcome.WAIT && now() < onset + seconds) {
            decoder.accept(step(key < 0 ? null : KEYS.get(key), onset));
            evidence = decoder.weigh(prior);
        }
        return evidence;
    }

    /** Cues each key once, for three seconds. */
    void calibrate(Decoder decoder) {
        for (int trial = 0; trial < KEYS.size(); trial++) {
            int key = trial * 7 % KEYS.size();
            double onset = now();
            decoder.begin(Trial.of(KEYS, onset));
            while (now() < onset + 3) {
                decoder.accept(step(KEYS.get(key), onset));
            }
            decoder.finish().teach(key, true);
        }
    }

    static double[] evenPrior() {
        return KEYS.stream().mapToDouble(key -> 1.0 / KEYS.size()).toArray();
    }
}
