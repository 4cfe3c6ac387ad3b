package org.lumikey.box;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.lumikey.eeg.Channel;
import org.lumikey.eeg.SampleBlock;
import org.lumikey.eeg.StreamInfo;

class StepCutterTest {
    private static final int SAMPLES = 3000;

    @Property(seed = "1", tries = 100)
    void theCutsDoNotDependOnHowSamplesArrive(@ForAll @IntRange(min = 100, max = 2000) int rate, @ForAll long seed) {
        List<SampleBlock> whole = cut(rate, () -> SAMPLES);
        Random random = new Random(seed);
        List<SampleBlock> bursts = cut(rate, () -> 1 + random.nextInt(130));

        assertThat(bursts).usingRecursiveComparison().isEqualTo(whole);
        assertThat(whole.get(9).end()).isEqualTo(rate);
        assertThat(whole).allMatch(step -> step.microvolts()[0][0] == step.first());
    }

    @Test
    void aGapEndsAStepEarlyAndLosesNoSample() {
        List<SampleBlock> out = new ArrayList<>();
        StepCutter steps = new StepCutter(new StreamInfo("test", 100, List.of(Channel.named("Oz"))), out::add);

        steps.accept(new SampleBlock(0, new double[1][14]));
        steps.accept(new SampleBlock(27, new double[1][13]));

        assertThat(out).map(step -> step.first() + "-" + step.end()).containsExactly("0-10", "10-14", "27-30", "30-40");
    }

    private static List<SampleBlock> cut(int rate, IntSupplier burst) {
        SampleBlock ramp = new SampleBlock(
                0, new double[][] {IntStream.range(0, SAMPLES).asDoubleStream().toArray()});
        List<SampleBlock> out = new ArrayList<>();
        StepCutter steps = new StepCutter(new StreamInfo("test", rate, List.of(Channel.named("Oz"))), out::add);
        for (int from = 0; from < SAMPLES; ) {
            int to = Math.min(SAMPLES, from + burst.getAsInt());
            steps.accept(ramp.slice(from, to));
            from = to;
        }
        return out;
    }
}
