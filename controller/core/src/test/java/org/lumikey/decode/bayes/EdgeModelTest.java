package org.lumikey.decode.bayes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.lumikey.decode.Decoder;
import org.lumikey.decode.DecoderOptions;
import org.lumikey.decode.Evidence;
import org.lumikey.decode.LightFrame;
import org.lumikey.decode.Trial;
import org.lumikey.decode.bayes.LightEdges.Edge;
import org.lumikey.eeg.Channel;
import org.lumikey.eeg.SampleBlock;
import org.lumikey.eeg.StreamInfo;
import org.lumikey.timing.Wave;

class EdgeModelTest {
    private static final double RATE = 128;
    private static final StreamInfo STREAM =
            new StreamInfo("test", RATE, List.of(Channel.named("O1"), Channel.named("O2")));
    /** The waves say nothing here: each key shows a random code, which only its frames tell. */
    private static final List<Wave> KEYS =
            IntStream.range(0, 8).mapToObj(i -> Wave.of(9 + i)).toList();

    private final SplittableRandom random = new SplittableRandom(1);
    private long next;

    @Test
    void learnsAnyCodeOfLightFromItsFramesAndKeepsThatInTheProfile() {
        Decoder pupil = new BayesDecoder(STREAM, DecoderOptions.DEFAULT, Optional.empty());
        for (int trial = 0; trial < 16; trial++) {
            watch(pupil, trial % 8);
            pupil.finish().teach(trial % 8, true);
        }
        Decoder decoder = new BayesDecoder(STREAM, DecoderOptions.DEFAULT, pupil.training());

        for (int key = 0; key < KEYS.size(); key++) {
            Evidence evidence = watch(decoder, key);
            decoder.finish();

            assertThat(evidence.outcome()).isEqualTo(Evidence.Outcome.SELECT);
            assertThat(evidence.best()).isEqualTo(key);
        }
        assertThat(watch(decoder, -1).outcome()).isEqualTo(Evidence.Outcome.WAIT);
    }

    @Property(tries = 100, seed = "1")
    void aWavesEdgesAlternateHalfACycleApartFromAnyMoment(
            @ForAll @DoubleRange(min = 3, max = 40) double hz,
            @ForAll @DoubleRange(max = 359) double degrees,
            @ForAll @DoubleRange(min = 10.01, max = 9999) double from) {
        LightEdges light = new LightEdges(Trial.of(List.of(Wave.of(hz, degrees)), 10), 60);

        List<Edge> edges = light.between(0, from, from + 1);

        assertThat((double) edges.size()).isCloseTo(2 * hz, within(1.01));
        for (Edge edge : edges) {
            double cycles = hz * (edge.seconds() - 10) + degrees / 360 + (edge.step() > 0 ? 0 : 0.5);
            assertThat(Math.IEEEremainder(cycles, 1)).isCloseTo(0, within(1e-6));
        }
    }

    @Test
    void theWaveTakesOverAfterTheLastFrame() {
        LightEdges light = new LightEdges(Trial.of(List.of(Wave.of(4)), 0), 60);
        light.add(new LightFrame(0.01, new double[] {0.5}));
        light.add(new LightFrame(0.02, new double[] {1}));

        assertThat(light.between(0, -1, 0.2))
                .extracting(edge -> Math.round(1000 * edge.seconds()) + " " + edge.step())
                .containsExactly("10 0.5", "20 0.5", "125 -1.0");
        assertThatIllegalArgumentException().isThrownBy(() -> light.add(new LightFrame(0.03, new double[2])));
    }

    @Test
    void aHarmonicOfLightThatCameLateIsFoundInItsOwnPhase() {
        LightEdges light = new LightEdges(Trial.of(List.of(Wave.of(5)), 0), 60);
        double[] response = new double[128];
        Arrays.setAll(response, n -> Math.cos(2 * Math.PI * 20 * (1 + n / RATE - 0.008)));
        double[] weights = new double[128];
        Arrays.fill(weights, 1);
        Excerpt excerpt = new Excerpt(128, RATE, new double[][] {response}, weights);
        assertThat(light.lateness(0, excerpt)).isEmpty();
        for (int edge = 0; edge < 25; edge++) {
            light.add(new LightFrame(edge / 10.0 + 0.008, new double[] {1 - edge % 2}));
        }

        Phasors integral = new Integrator(excerpt).byChannel(new Oscillator(20, 0, 0), light.lateness(0, excerpt));

        assertThat(integral.re[0]).isCloseTo(Math.sqrt(RATE) / 2, within(1e-6));
        assertThat(integral.im[0]).isCloseTo(0, within(1e-6));
    }

    /** Two seconds in which each frame that lights the key evokes a ripple. A key of -1 is rest. */
    private Evidence watch(Decoder decoder, int key) {
        double onset = next / RATE;
        decoder.begin(Trial.of(KEYS, onset));
        double[][] microvolts = new double[2][256];
        Arrays.stream(microvolts).forEach(channel -> Arrays.setAll(channel, n -> random.nextGaussian()));
        double[] last = new double[KEYS.size()];
        for (int frame = 0; frame < 120; frame++) {
            double[] lit = random.ints(KEYS.size(), 0, 2).asDoubleStream().toArray();
            decoder.shown(new LightFrame(onset + frame / 60.0, lit));
            for (int n = 0; key >= 0 && lit[key] > last[key] && n < 256; n++) {
                double delay = n / RATE - frame / 60.0 - 0.12;
                microvolts[0][n] += Matrices.bell(delay / 0.025) * Math.sin(2 * Math.PI * 18 * delay);
            }
            last = lit;
        }
        decoder.accept(new SampleBlock(next, microvolts));
        next += 256;
        return decoder.weigh(
                KEYS.stream().mapToDouble(wave -> 1.0 / KEYS.size()).toArray());
    }
}
