package org.lumikey.sim;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lumikey.choose.Tuning;
import org.lumikey.decode.DecoderKind;
import org.lumikey.spell.Mode;
import org.lumikey.spell.TreeSpeller;
import org.lumikey.store.Profile;

/**
 * The figures of docs/researchers/modes.md. Usage: {@code tools/bench ModesBenchmark DATA}
 */
public final class ModesBenchmark {
    private static final int MESSAGES = 8;
    private static final int SEEDS = 3;
    private static final List<String> WORDS =
            List.of("WOMEN DESK WATER HAND MEMORY ZONE BABY FACE TAXI JUNE QUICK VIDEO GOLF HOUR PENCIL");

    /** The published experiments had healthy people copy given text, which this user is nearest to. */
    private static final Person USER = Person.SYNTHETIC.behaving(Behaviour.CLOCKWORK);

    private ModesBenchmark() {}

    public static void main(String[] args) throws IOException {
        String text = String.join(
                "\n",
                Files.readAllLines(Path.of(args[0], "text/sent_dev_aac.txt")).subList(0, MESSAGES));
        for (Mode mode : Mode.values()) {
            report(mode, "defaults", Tuning.defaults(), Messages.of(text, mode));
            report(mode, "as published", published(mode), Messages.of(text, mode));
        }
        System.out.printf(
                Locale.ROOT,
                "--classic on the 15 words, 30 seeds: %.1f %% right%n",
                100
                        * classic(Mode.QWERTY, 1, 30)
                                .mapToDouble(Outcome::accuracy)
                                .average()
                                .orElseThrow());
        for (double strength : new double[] {0.7, 1}) {
            List<Outcome> runs = classic(Mode.GAZE_CHECK, strength, 10).toList();
            double prevented = runs.stream().mapToInt(Outcome::rejections).sum();
            double typos = runs.stream()
                    .mapToInt(run -> run.selections() - run.rightSelections())
                    .sum();
            System.out.printf(
                    Locale.ROOT,
                    "gaze-check, strength %.1f, 10 seeds: %.0f %% of typos prevented%n",
                    strength,
                    100 * prevented / (prevented + typos));
        }
    }

    private static Stream<Outcome> classic(Mode mode, double strength, int seeds) {
        return IntStream.rangeClosed(1, seeds)
                .mapToObj(seed -> new Simulation(
                                USER.withStrength(strength),
                                mode,
                                Tuning.defaults().classic(),
                                Profile.fresh(),
                                seed)
                        .type(WORDS, message -> {}));
    }

    private static Tuning published(Mode mode) {
        Tuning plain = Tuning.defaults().withAids(false, false).withPanel(List.of(), TreeSpeller.Kind.PADDED);
        return switch (mode) {
            case TREE -> plain.withDecoder(DecoderKind.GAUSSIAN, null);
            case GRID, GRID_HYBRID, DWELL -> plain.withDecoder(DecoderKind.MEC, null);
            default -> plain.classic();
        };
    }

    private static void report(Mode mode, String name, Tuning tuning, List<String> messages) {
        double speed = 0;
        double accuracy = 0;
        List<String> forecasts = new ArrayList<>();
        for (int seed = 1; seed <= SEEDS; seed++) {
            Simulation simulation = new Simulation(USER, mode, tuning, Profile.fresh(), seed);
            if (mode != Mode.DWELL && tuning.decoder().learns()) {
                forecasts.add(simulation.calibrate().summary().replaceAll(".*about (\\d+).*", "$1"));
            }
            Outcome outcome = simulation.type(messages, message -> {});
            speed += outcome.charactersPerMinute() / SEEDS;
            accuracy += 100 * outcome.accuracy() / SEEDS;
        }
        System.out.printf(
                Locale.ROOT,
                "%-12s %-13s %5.1f characters a minute, %5.1f %% right; calibration foretold %s%n",
                mode.id(),
                name,
                speed,
                accuracy,
                forecasts);
    }
}
