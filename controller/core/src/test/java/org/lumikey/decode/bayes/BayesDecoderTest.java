package org.lumikey.decode.bayes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lumikey.decode.Decoder;
import org.lumikey.decode.DecoderOptions;
import org.lumikey.decode.Evidence;
import org.lumikey.decode.Evidence.Outcome;
import org.lumikey.decode.Lesson;
import org.lumikey.decode.Training;
import org.lumikey.decode.TrainingSamples;
import org.lumikey.decode.Trial;
import org.lumikey.eeg.SampleBlock;
import org.lumikey.testing.Needs;

class BayesDecoderTest {
    private static final int TRIALS = 15;
    /** What release 1.0.0 stored after {@link Volunteer#calibrate}, with an example on each line. */
    private static final String VERSION_ONE =
            "controller/core/src/test/resources/org/lumikey/decode/bayes/version-1.txt";

    private final Volunteer volunteer = new Volunteer(3, 250);

    private Decoder decoder(Optional<Training> training) {
        return new BayesDecoder(volunteer.stream, DecoderOptions.DEFAULT, training);
    }

    @ParameterizedTest
    @CsvSource({"1, 125, 1", "3, 250, 1e-6", "16, 500, 1e4"})
    void findsTheKeyFromTheFirstSecondsAtAnyRateChannelCountAndUnit(int channels, double rate, double unit) {
        Volunteer other = new Volunteer(channels, rate);
        other.unit = unit;
        other.amplitude = 0.6;
        Decoder decoder = new BayesDecoder(other.stream, DecoderOptions.DEFAULT, Optional.empty());

        Evidence evidence = other.watch(decoder, 17, 10, Volunteer.evenPrior());

        assertThat(evidence.outcome()).isEqualTo(Outcome.SELECT);
        assertThat(evidence.best()).isEqualTo(17);
    }

    @Test
    void anAmplifiersLowPassFilterCostsLittle() {
        double unfiltered = secondsToType(decoder(Optional.empty()), true);

        volunteer.lowPass(25);

        assertThat(secondsToType(decoder(Optional.empty()), true)).isLessThan(1.3 * unfiltered);
    }

    @Test
    void aPriorAloneNeverTypes() {
        double[] prior = new double[30];
        Arrays.fill(prior, 0.01 / 29);
        prior[4] = 0.99;

        assertThat(volunteer.watch(decoder(Optional.empty()), -1, 30, prior).outcome())
                .isEqualTo(Outcome.WAIT);
    }

    @Test
    void aStrangersStrongResponseIsSeldomGivenToALikelierNeighbour() {
        Volunteer person = new Volunteer(4, 250);
        person.amplitude = 0.6;
        Decoder decoder = new BayesDecoder(person.stream, DecoderOptions.DEFAULT, Optional.empty());
        person.watch(decoder, -1, 10, Volunteer.evenPrior());

        int wrong = 0;
        for (int key = 0; key < 29; key++) {
            double[] prior = new double[30];
            Arrays.fill(prior, 0.4 / 29);
            prior[key + 1] = 0.6;
            decoder.finish();
            wrong += person.watch(decoder, key, 10, prior).best() == key ? 0 : 1;
        }

        assertThat(wrong).isLessThan(10);
    }

    @Test
    void aStoredCalibrationMakesSelectionsQuicker() {
        double untrained = secondsToType(decoder(Optional.empty()), false);

        assertThat(secondsToType(decoder(calibration()), false)).isLessThan(0.75 * untrained);
    }

    @Test
    void relearnsWhenTheLinksDelayChanges() {
        double untrained = secondsToType(decoder(Optional.empty()), false);
        Decoder decoder = decoder(calibration());
        volunteer.delaySeconds += 0.06;
        for (int trial = 0; trial < 20; trial++) {
            int key = trial * 11 % 30;
            Evidence evidence = volunteer.watch(decoder, key, 20, Volunteer.evenPrior());
            Lesson lesson = decoder.finish();
            if (evidence.best() == key) {
                lesson.teach(key, false);
            }
        }

        assertThat(secondsToType(decoder, true)).isLessThan(untrained);
    }

    @Test
    void carriesOnThroughAKnockAGapAndALostChannel() {
        Decoder decoder = decoder(calibration());
        volunteer.watch(decoder, -1, 5, Volunteer.evenPrior());
        double onset = volunteer.now();
        decoder.begin(Trial.of(Volunteer.KEYS, onset));
        decoder.ignoreChannels(Set.of(1));
        for (int step = 0; step < 70; step++) {
            SampleBlock block = volunteer.step(Volunteer.KEYS.get(20), onset);
            Arrays.fill(block.microvolts()[1], 187_500);
            block.microvolts()[0][3] += step == 12 ? 5000 : 0;
            if (step != 30) {
                decoder.accept(block);
            }
        }

        assertThat(decoder.weigh(Volunteer.evenPrior()).support()[20]).isGreaterThan(0.9);
    }

    @Test
    void selectsThroughAGapEveryTwoSeconds() {
        Decoder decoder = decoder(Optional.empty());
        decoder.begin(Trial.of(Volunteer.KEYS, 0));
        for (int step = 0; step < 100; step++) {
            SampleBlock block = volunteer.step(Volunteer.KEYS.get(20), 0);
            if (step % 20 < 18) {
                decoder.accept(block);
            }
        }

        assertThat(decoder.weigh(Volunteer.evenPrior()).support()[20]).isGreaterThan(0.9);
    }

    @ParameterizedTest
    @CsvSource({"30, 1e9", "3000, 1e9", "3000, 300"})
    void aSwingAtAKeysFrequencyIsNoEvidenceAndSpoilsNothing(double microvolts, double clipsAt) {
        Decoder decoder = decoder(Optional.empty());
        volunteer.watch(decoder, -1, 10, Volunteer.evenPrior());
        decoder.begin(Trial.of(Volunteer.KEYS, volunteer.now()));
        for (int step = 0; step < 40; step++) {
            SampleBlock block = volunteer.step(null, 0);
            for (int n = 0; n < block.length(); n++) {
                double elapsed = step / 10.0 + n / 250.0;
                double swing = microvolts * Math.exp(-elapsed / 0.3) * Math.sin(2 * Math.PI * 7 * elapsed);
                block.microvolts()[0][n] = Math.min(50_000 + clipsAt, block.microvolts()[0][n] + swing);
            }
            decoder.accept(block);

            assertThat(decoder.weigh(Volunteer.evenPrior()).outcome()).isEqualTo(Outcome.WAIT);
        }
        Evidence after = volunteer.watch(decoder, 20, 8, Volunteer.evenPrior());
        assertThat(after.outcome()).isEqualTo(Outcome.SELECT);
        assertThat(after.best()).isEqualTo(20);
    }

    @Test
    void learnsFromWhereTheEyesArrived() {
        volunteer.amplitude = 0.5;
        Decoder decoder = decoder(Optional.empty());
        volunteer.watch(decoder, -1, 5, Volunteer.evenPrior());
        double onset = volunteer.now();
        decoder.begin(Trial.of(Volunteer.KEYS, onset));
        for (int step = 0; step < 50; step++) {
            decoder.accept(volunteer.step(Volunteer.KEYS.get(step < 20 ? 3 : 20), onset));
        }

        decoder.finish().teach(20, false);

        double secondsLearned = decoder.training().orElseThrow().values().get("examples")[2];
        assertThat(secondsLearned).isBetween(2.4, 3.6);
    }

    @Test
    void whatReleaseOneLearnedStillHelps() throws IOException {
        double[] examples = Files.readAllLines(Needs.root().resolve(VERSION_ONE)).stream()
                .flatMap(line -> Arrays.stream(line.split(" ")))
                .mapToDouble(Double::parseDouble)
                .toArray();
        Training stored = new Training(1, 250, volunteer.stream.names(), Map.of("examples", examples));

        double untrained = secondsToType(decoder(Optional.empty()), false);

        assertThat(secondsToType(decoder(Optional.of(stored)), false)).isLessThan(0.75 * untrained);
    }

    @Test
    void versionTwoOpensWholeAndHelps() throws IOException {
        Training stored = new Training(2, 250, volunteer.stream.names(), TrainingSamples.read("bayes/version-2.txt"));
        Decoder restored = decoder(Optional.of(stored));

        Map<String, double[]> kept = restored.training().orElseThrow().values();
        assertThat(kept).containsOnlyKeys(stored.values().keySet());
        for (String name : List.of("examples", "edges 0", "edges layout 0", "noise", "noise layout")) {
            assertThat(kept.get(name)).as(name).containsExactly(stored.values().get(name), within(1e-4));
        }
        // The weights are drawn towards equal on loading.
        assertThat(LogSums.largest(kept.get("weights"))).isEqualTo(ResponseModel.EDGES.index());
        double untrained = secondsToType(decoder(Optional.empty()), false);
        assertThat(secondsToType(restored, false)).isLessThan(0.75 * untrained);
    }

    @Test
    void aFlatLineGivesNoSupport() {
        volunteer.unit = 0;

        assertThat(volunteer
                        .watch(decoder(Optional.empty()), 3, 5, Volunteer.evenPrior())
                        .support())
                .containsOnly(0);
    }

    @Test
    void readsVersionOneAndDropsWhatIsCutShortOrNewer() {
        double[] example = {7.5, 63, 3, 1, 0.1, 0.2, 0.3, -0.1, -0.2, -0.3};
        double[] damaged = Arrays.copyOf(example, example.length + 5);
        System.arraycopy(example, 0, damaged, example.length, 5);
        List<String> names = volunteer.stream.names();

        Optional<Training> kept = decoder(Optional.of(new Training(1, 250, names, Map.of("examples", damaged))))
                .training();
        Optional<Training> newer = decoder(Optional.of(new Training(3, 250, names, Map.of("examples", example))))
                .training();

        assertThat(kept.orElseThrow().values().get("examples")).containsExactly(example);
        assertThat(newer).isEmpty();
    }

    private Optional<Training> calibration() {
        Decoder decoder = decoder(Optional.empty());
        volunteer.calibrate(decoder);
        return decoder.training();
    }

    /** Also checks that nearly every selection is right. */
    private double secondsToType(Decoder decoder, boolean learning) {
        double start = volunteer.now();
        int right = 0;
        for (int trial = 0; trial < TRIALS; trial++) {
            int key = trial * 13 % 30;
            int chosen =
                    volunteer.watch(decoder, key, 20, Volunteer.evenPrior()).best();
            Lesson lesson = decoder.finish();
            right += chosen == key ? 1 : 0;
            if (learning) {
                lesson.teach(chosen, false);
            }
        }
        assertThat(right).isGreaterThanOrEqualTo(TRIALS - 2);
        return volunteer.now() - start;
    }
}
