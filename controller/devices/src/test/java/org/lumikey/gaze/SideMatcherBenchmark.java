package org.lumikey.gaze;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/** Prints the accuracy and the speed in docs/builders/gaze.md. Each picture serves once as its side's template. */
final class SideMatcherBenchmark {
    private static final double[][] CONDITIONS = {
        {0, 0, 1}, {0.05, -0.05, 1}, {-0.1, 0.1, 1}, {0.1, -0.1, 1}, {0, 0, 0.3}, {0.1, 0.1, 0.3}, {-0.1, -0.1, 0.3}
    };

    private SideMatcherBenchmark() {}

    public static void main(String[] args) throws IOException {
        Eyes eyes = Eyes.load();
        for (double[] condition : CONDITIONS) {
            Eyes shown = eyes.map(frame -> Eyes.spoil(frame, condition[0], condition[1], condition[2]));
            List<Eyes.Score> scores = IntStream.range(0, 30)
                    .mapToObj(i -> eyes.score(i, 7 * i % 30, shown))
                    .toList();
            var correct = scores.stream().mapToDouble(Eyes.Score::correct).summaryStatistics();
            System.out.printf(
                    Locale.ROOT,
                    "shift %+.2f %+.2f, light %.1f: mean %.1f %%, worst pair %.1f %%, wrong side %d, "
                            + "closed with a side %d, forward with a side %d%n",
                    condition[0],
                    condition[1],
                    condition[2],
                    100 * correct.getAverage(),
                    100 * correct.getMin(),
                    scores.stream().mapToInt(Eyes.Score::wrongSide).sum(),
                    scores.stream().mapToInt(Eyes.Score::closedWithSide).sum(),
                    scores.stream().mapToInt(Eyes.Score::forwardWithSide).sum());
        }
        EyeTemplates templates =
                EyeTemplates.of(eyes.left().get(0), eyes.right().get(0), Optional.empty());
        SideMatcher matcher = new SideMatcher(templates);
        long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
        double cost = IntStream.range(0, 900)
                .mapToDouble(i -> matcher.match(eyes.left().get(i % 30)).leftCost())
                .sum();
        double seconds = (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start) / 1e9 / 900;
        System.out.printf(
                Locale.ROOT,
                "%.2f ms a frame, %.1f %% of a core at 30 frames a second (region %s, mean cost %.2f)%n",
                1000 * seconds,
                100 * 30 * seconds,
                templates.region(),
                cost / 900);
    }
}
