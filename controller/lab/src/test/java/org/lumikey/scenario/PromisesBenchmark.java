package org.lumikey.scenario;

import java.time.Duration;
import java.util.Optional;

/**
 * Looks for a broken promise in many random histories. Usage: {@code tools/bench PromisesBenchmark [COUNT [FIRST]]},
 * for 10,000 from seed 0 by default. The exit status is 1 if it finds one.
 */
public final class PromisesBenchmark {
    private PromisesBenchmark() {}

    public static void main(String[] args) {
        long count = args.length > 0 ? Long.parseLong(args[0]) : 10_000;
        long first = args.length > 1 ? Long.parseLong(args[1]) : 0;
        long broken = 0;
        for (long seed = first; seed < first + count; seed++) {
            Optional<String> story = RandomHistory.brokenPromise(seed);
            story.ifPresent(System.out::println);
            broken += story.isPresent() ? 1 : 0;
        }
        Duration cpu = ProcessHandle.current().info().totalCpuDuration().orElseThrow();
        System.out.println(broken + " of " + count + " histories broke a promise (" + cpu.toSeconds() + " s of CPU)");
        System.exit(broken == 0 ? 0 : 1);
    }
}
