package org.lumikey.decode.balance;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lumikey.choose.Tuning;
import org.lumikey.decode.Decoder;
import org.lumikey.decode.Evidence;
import org.lumikey.decode.Trial;
import org.lumikey.eeg.Channel;
import org.lumikey.eeg.SampleBlock;
import org.lumikey.eeg.StreamInfo;
import org.lumikey.sim.Person;
import org.lumikey.sim.Simulation;
import org.lumikey.spell.Mode;
import org.lumikey.store.Profile;
import org.lumikey.timing.Wave;

class BalanceDecoderTest {
    private static final double RATE = 200;
    private static final StreamInfo INFO =
            new StreamInfo("test", RATE, List.of(Channel.named("O1"), Channel.named("O2")));
    private static final List<Wave> LIGHTS = List.of(Wave.of(7), Wave.of(6));
    private static final int NO_ANSWER = -1;

    private final Random random = new Random(1);
    private Decoder decoder = new BalanceDecoder(INFO, Optional.empty());
    private long next;
    private boolean losesSamples;
    private double noise = 5;

    @Test
    void aPersonWhoRespondsTwiceAsMuchToOneLightCanGiveEitherAnswerOrNoneAfterAMinutePaused() {
        for (int trial = 0; trial < 10; trial++) {
            answer(4, 2, Trial.Stakes.WAKING);
        }
        decoder = new BalanceDecoder(INFO, decoder.training());

        assertThat(answer(4 * 1.4, 2 * 0.6)).isZero();
        assertThat(answer(4 * 0.6, 2 * 1.4)).isEqualTo(1);
        assertThat(IntStream.range(0, 20)
                        .filter(trial -> answer(4, 2) == NO_ANSWER)
                        .count())
                .isGreaterThanOrEqualTo(18);
    }

    @Test
    void shortGapsAreMissingData() {
        losesSamples = true;

        assertThat(answer(3 * 1.4, 3 * 0.6)).isZero();
        assertThat(answer(3 * 0.6, 3 * 1.4)).isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource({"0, 1", "0, 8", "5, 1", "5, 8"})
    void answersAreHeardStraightAfterLoudNoise(int quietTrials, int loudTrials) {
        IntStream.range(0, quietTrials).forEach(trial -> answer(3, 3));
        noise = 300;
        assertThat(IntStream.range(0, loudTrials).map(trial -> answer(3, 3))).containsOnly(NO_ANSWER);
        noise = 5;

        assertThat(answer(3 * 1.4, 3 * 0.6)).isZero();
        assertThat(answer(3 * 0.6, 3 * 1.4)).isEqualTo(1);
    }

    @Test
    void aRunOfOneAnswerThatWasTakenForRestIsPutRightByTheOther() {
        IntStream.range(0, 12).forEach(trial -> answer(3 * 0.66, 3 * 1.34));
        IntStream.range(0, 3).forEach(trial -> answer(3 * 1.34, 3 * 0.66));

        assertThat(answer(3 * 0.66, 3 * 1.34)).isEqualTo(1);
    }

    @Test
    void withNoResponseAtAllThereIsNoAnswer() {
        assertThat(IntStream.range(0, 20).map(trial -> answer(0, 0))).containsOnly(NO_ANSWER);
    }

    @Test
    void anHourOfRestWithClosedEyesWakesNobody() {
        assertThat(new Simulation(Person.SYNTHETIC, Mode.YES_NO, Tuning.defaults(), Profile.fresh(), 1).rest(3600))
                .isZero();
    }

    private int answer(double atSeven, double atSix) {
        return answer(atSeven, atSix, Trial.Stakes.TYPING);
    }

    private int answer(double atSeven, double atSix, Trial.Stakes stakes) {
        decoder.begin(new Trial(LIGHTS, List.of(), next / RATE, next / RATE, stakes));
        Evidence evidence = Evidence.none(2);
        for (int step = 0; step < 62 && evidence.outcome() == Evidence.Outcome.WAIT; step++) {
            double[][] microvolts = new double[2][20];
            for (int i = 0; i < 20; i++) {
                double angle = 2 * Math.PI * (next + i) / RATE;
                for (double[] channel : microvolts) {
                    channel[i] = 5000
                            + atSeven * Math.sin(7 * angle)
                            + atSix * Math.sin(6 * angle)
                            + noise * random.nextGaussian();
                }
            }
            if (!losesSamples || step % 18 < 16) {
                decoder.accept(new SampleBlock(next, microvolts));
            }
            next += 20;
            evidence = decoder.weigh(new double[] {0.5, 0.5});
        }
        decoder.finish();
        return evidence.outcome() == Evidence.Outcome.SELECT ? evidence.best() : NO_ANSWER;
    }
}
