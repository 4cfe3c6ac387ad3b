package org.lumikey.decode.bayes;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.lumikey.decode.Decoder;
import org.lumikey.decode.DecoderKind;
import org.lumikey.decode.DecoderOptions;
import org.lumikey.decode.Evidence;
import org.lumikey.decode.Trial;
import org.lumikey.eeg.SampleBlock;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;

/**
 * One decision step for 8 channels at 250 Hz and 30 keys: take a tenth of a second of EEG and weigh the trial. Each
 * trial of the calibrated {@code bayes} runs for 4 s, and its mean includes setting trials up and measuring the noise.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 4, time = 2)
@Measurement(iterations = 4, time = 2)
@Fork(1)
public class DecisionStepBenchmark {
    private static final int TRIAL_STEPS = 40;

    private final Volunteer volunteer = new Volunteer(8, 250);
    private final double[] prior = Volunteer.evenPrior();
    private final Decoder bayes = DecoderKind.BAYES.create(volunteer.stream, DecoderOptions.DEFAULT, Optional.empty());
    private final Decoder fbcca = DecoderKind.FBCCA.create(
            volunteer.stream,
            new DecoderOptions(OptionalDouble.of(4), DecoderOptions.Harmonics.BOTH),
            Optional.empty());
    private final List<SampleBlock> eeg;
    private long sample;
    private int step;

    /** Calibrates, and makes the EEG beforehand. */
    public DecisionStepBenchmark() {
        volunteer.calibrate(bayes);
        sample = Math.round(volunteer.now() * 250);
        eeg = Stream.generate(() -> volunteer.step(null, 0)).limit(1000).toList();
    }

    public static void main(String[] args) throws RunnerException {
        new Runner(new OptionsBuilder()
                        .include(DecisionStepBenchmark.class.getName())
                        .build())
                .run();
    }

    @Benchmark
    public Evidence bayes() {
        if (step % TRIAL_STEPS == 0) {
            bayes.begin(Trial.of(Volunteer.KEYS, sample / 250.0));
        }
        bayes.accept(nextBlock());
        return bayes.weigh(prior);
    }

    @Benchmark
    public Evidence fbccaOnFourSeconds() {
        fbcca.begin(Trial.of(Volunteer.KEYS, sample / 250.0));
        for (int i = 0; i < TRIAL_STEPS; i++) {
            fbcca.accept(nextBlock());
        }
        return fbcca.weigh(prior);
    }

    private SampleBlock nextBlock() {
        SampleBlock block = new SampleBlock(sample, eeg.get(step++ % eeg.size()).microvolts());
        sample = block.end();
        return block;
    }
}
