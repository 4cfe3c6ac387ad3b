package org.lumikey.benchmark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lumikey.decode.DecoderKind;
import org.lumikey.offline.Summary;
import org.lumikey.testing.Needs;

/**
 * How much of the accuracy of {@code bayes} comes from constants that suit the people they were tried on. The people
 * are dealt into three groups. Of many random settings, the best for two groups is scored on the third, in turn.
 * Usage: {@code tools/bench HoldOutBenchmark [SETTINGS]}. Each setting's scores go to standard error as CSV.
 */
public final class HoldOutBenchmark {
    private static final int GROUPS = 3;
    private static final double MOST_FALSE_A_MINUTE = 0.3;
    private static final OptionalDouble WINDOW = OptionalDouble.of(2);
    private static final OptionalDouble OWN_PACE = OptionalDouble.empty();

    /** What one setting achieved for some people. */
    private record Score(Summary grid, Summary threeKeys, Summary paced, Summary rest) {
        static Score pooled(List<Score> parts) {
            Score total = new Score(new Summary(0), new Summary(0), new Summary(0), new Summary(0));
            for (Score part : parts) {
                total.grid.add(part.grid);
                total.threeKeys.add(part.threeKeys);
                total.paced.add(part.paced);
                total.rest.add(part.rest);
            }
            return total;
        }

        /** Right less wrong decisions. A setting that is too restless at rest loses to every other. */
        int merit() {
            boolean quiet = rest.falsePerMinute().orElseThrow() <= MOST_FALSE_A_MINUTE;
            return quiet ? net(grid) + net(threeKeys) + net(paced) : Integer.MIN_VALUE;
        }

        private static int net(Summary summary) {
            return 2 * summary.right() - summary.selections();
        }
    }

    private HoldOutBenchmark() {}

    public static void main(String[] args) throws Exception {
        String settings = args.length > 0 ? args[0] : "60";
        if (args.length > 1) {
            report(tryOut(Integer.parseInt(settings)));
            return;
        }
        Process adjustable = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Dlumikey.root=" + Needs.root(),
                        "-cp",
                        Knobs.compile(Needs.root().resolve("controller/lab/target/hold-out")),
                        HoldOutBenchmark.class.getName(),
                        settings,
                        "compiled")
                .inheritIO()
                .start();
        System.exit(adjustable.waitFor());
    }

    /** Each setting's score for each group. The first setting is the shipped one; the rest are up to twice off it. */
    private static List<List<Score>> tryOut(int settings) throws ReflectiveOperationException {
        Knobs knobs = new Knobs();
        SplittableRandom random = new SplittableRandom(1);
        List<List<Score>> scores = new ArrayList<>();
        System.err.println("group,grid,three keys,paced net,false," + String.join(",", knobs.names()));
        for (int setting = 0; setting <= settings; setting++) {
            double spread = setting == 0 ? 0 : 1;
            double[] factors = random.doubles(knobs.names().size(), -1, 1)
                    .map(power -> Math.pow(2, spread * power))
                    .toArray();
            knobs.scale(factors);
            List<Score> groups = IntStream.range(0, GROUPS)
                    .parallel()
                    .mapToObj(HoldOutBenchmark::score)
                    .toList();
            for (int group = 0; group < GROUPS; group++) {
                System.err.println(csv(group, groups.get(group), factors));
            }
            scores.add(groups);
        }
        return scores;
    }

    private static Score score(int group) {
        Path data = Needs.data("");
        return new Score(
                decode(DataSet.ledGrid(data), WINDOW, group),
                decode(DataSet.ledAndRest(data), WINDOW, group),
                decode(DataSet.ledGrid(data), OWN_PACE, group),
                decode(DataSet.rest(data), OWN_PACE, group));
    }

    private static Summary decode(DataSet set, OptionalDouble window, int group) {
        try {
            List<List<Path>> people = set.filesByPerson();
            Summary total = new Summary(set.targets().size());
            for (int person = group; person < people.size(); person += GROUPS) {
                total.add(set.decode(DecoderKind.BAYES, window, people.get(person), List.of()));
            }
            return total;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void report(List<List<Score>> scores) {
        List<List<Score>> random = scores.subList(1, scores.size());
        Table table = new Table("bayes with other constants (recorded)");
        addRow(table, "as shipped", scores.get(0)::get);
        addRow(
                table,
                "chosen on other people",
                group -> random.stream()
                        .max(Comparator.comparingInt(
                                groups -> without(group, groups).merit()))
                        .orElseThrow()
                        .get(group));
        System.out.println(table.markdown());
        double[] restless = random.stream()
                .mapToDouble(
                        groups -> Score.pooled(groups).rest.falsePerMinute().orElseThrow())
                .filter(rate -> rate > MOST_FALSE_A_MINUTE)
                .toArray();
        System.out.println(restless.length + " of " + random.size() + " settings are too restless, the worst with "
                + Table.rounded(Arrays.stream(restless).max().orElse(0), 2) + " false selections a minute.");
    }

    private static Score without(int group, List<Score> groups) {
        List<Score> others = new ArrayList<>(groups);
        others.remove(group);
        return Score.pooled(others);
    }

    private static void addRow(Table table, String constants, IntFunction<Score> byGroup) {
        Score score = Score.pooled(IntStream.range(0, GROUPS).mapToObj(byGroup).toList());
        Map<String, Object> row = table.row("constants", constants);
        row.put("led-5to8hz, 2 s", score.grid.right());
        row.put("led-and-rest, 2 s", score.threeKeys.right());
        row.put("net a minute", Table.rounded(score.paced.netPerMinute().orElseThrow(), 1));
        row.put(
                "false a minute at rest",
                Table.rounded(score.rest.falsePerMinute().orElseThrow(), 2));
    }

    private static String csv(int group, Score score, double[] factors) {
        return group + "," + score.grid.right() + "," + score.threeKeys.right() + "," + Score.net(score.paced) + ","
                + score.rest.falseSelections() + ","
                + Arrays.stream(factors)
                        .mapToObj(factor -> String.valueOf(Table.rounded(factor, 3)))
                        .collect(Collectors.joining(","));
    }
}
