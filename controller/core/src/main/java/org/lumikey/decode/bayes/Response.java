package org.lumikey.decode.bayes;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.lumikey.timing.Wave;

/** What a person's examples say about their response to any flicker frequency, against the present noise. */
final class Response {
    /** Strength and pattern change more slowly with frequency than phase does. */
    private static final double PATTERN_WIDTH_HZ = 1.2;

    /** How many seconds of examples the typical person is worth. */
    private static final double TYPICAL_SECONDS = 6;

    /** How many standard errors of a direction's power are put down to chance. */
    private static final double DOUBT = 0.5;

    /** The share of its power by which even a well-locked response varies from trial to trial. */
    private static final double LEAST_SPREAD = 0.15;

    /** Power that is not locked is mostly noise that was louder then than now, so only this share of it counts. */
    private static final double UNLOCKED_SHARE = 0.3;

    /** The share of a response that is peculiar to one key, through its onset and the lights around it. */
    private static final double KEYS_OWN_SHARE = 0.2;

    private final Noise noise;
    private final int[] used;
    private final Map<List<Double>, List<Example>> byKey;
    private final List<List<Cell>> harmonics = new ArrayList<>();
    private final List<LockedResponse> locked = new ArrayList<>();

    Response(List<Example> examples, Noise noise, int[] channels) {
        this.noise = noise;
        List<Example> usable =
                examples.stream().filter(example -> example.covers(channels)).toList();
        used = channels;
        byKey = usable.stream().collect(Collectors.groupingBy(example -> List.of(example.hz(), example.degrees())));
        for (int h = 1; h <= Harmonics.MOST; h++) {
            List<Cell> cells = cells(usable, h, channels);
            if (!cells.isEmpty()) {
                harmonics.add(cells);
            }
        }
        double delay = Delay.of(harmonics);
        for (int h = 1; h <= harmonics.size(); h++) {
            locked.add(new LockedResponse(harmonics.get(h - 1), h, delay));
        }
    }

    Noise noise() {
        return noise;
    }

    /** The response shared between keys, drawn towards this key's own examples as they add up. */
    private Phasors meanFor(Wave wave, int harmonic, DMatrixRMaj whitener) {
        Phasors own = new Phasors(used.length);
        double seconds = 0;
        for (Example example : byKey.getOrDefault(List.of(wave.hz(), wave.phaseDegrees()), List.of())) {
            if (harmonic <= example.integrals().size()) {
                own.add(example.integrals().get(harmonic - 1).only(used), 1, 0);
                seconds += example.seconds();
            }
        }
        Phasors shared = locked.get(harmonic - 1).meanAt(wave.hz());
        double variance = KEYS_OWN_SHARE * shared.dot(shared) / used.length;
        Phasors mean = new Phasors(used.length);
        mean.add(shared, 1 / (1 + variance * seconds), 0);
        mean.add(own.through(whitener), variance / (1 + variance * seconds), 0);
        return mean;
    }

    private List<Cell> cells(List<Example> examples, int harmonic, int[] channels) {
        Map<Double, Cell> cells = new TreeMap<>();
        for (Example example : examples) {
            if (harmonic <= example.integrals().size()) {
                Phasors integral = example.integrals().get(harmonic - 1).only(channels);
                cells.computeIfAbsent(example.hz(), hz -> new Cell(hz, channels.length))
                        .add(integral.through(noise.whitener(harmonic * example.hz())), example.seconds());
            }
        }
        return List.copyOf(cells.values());
    }

    Expectation expect(Wave wave, int harmonic) {
        double hz = wave.hz();
        DMatrixRMaj whitener = noise.whitener(harmonic * hz);
        Expectation typical = Expectation.typical(whitener, harmonic);
        if (harmonic > harmonics.size()) {
            return typical;
        }
        int channels = whitener.numRows;
        DMatrixRMaj excess = new DMatrixRMaj(channels, channels);
        double seconds = 0;
        double variance = 0;
        for (Cell cell : harmonics.get(harmonic - 1)) {
            double weight = Matrices.bell((cell.hz - hz) / PATTERN_WIDTH_HZ);
            CommonOps_DDRM.addEquals(excess, weight, cell.excess);
            seconds += weight * cell.seconds;
            variance += weight * weight * cell.count;
        }
        Matrices.Axes axes = Matrices.axes(excess);
        Phasors mean = meanFor(wave, harmonic, whitener).through(axes.rows());
        double chance = DOUBT * Math.sqrt(2 * channels * variance);
        double[] power = new double[channels];
        double[] spread = new double[channels];
        for (int c = 0; c < channels; c++) {
            double seen = Math.max(0, axes.values()[c] - chance);
            double lockedPower = mean.re[c] * mean.re[c] + mean.im[c] * mean.im[c];
            power[c] =
                    Math.max(lockedPower, (seen + TYPICAL_SECONDS * typical.typical()) / (seconds + TYPICAL_SECONDS));
            spread[c] = Math.max(UNLOCKED_SHARE * (power[c] - lockedPower), LEAST_SPREAD * power[c]);
        }
        return new Expectation(Matrices.product(axes.rows(), whitener), typical.typical(), power, mean, spread);
    }
}
