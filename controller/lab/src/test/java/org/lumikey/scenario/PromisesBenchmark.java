package org.lumikey.scenario;

import java.time.Duration;
import java.util.Optional;
import java.util.stream.LongStream;
import org.lumikey.spell.Mode;

/**
 * Looks for a broken promise in many random histories. Usage: {@code tools/bench PromisesBenchmark [COUNT [FIRST
 * [MODE]]]}, for 10,000 from seed 0 in all modes by default. The exit status is 1 if it finds one.
 */
public final class PromisesBenchmark {
    private PromisesBenchmark() {}

    public static void main(String[] args) {
        long count = args.length > 0 ? Long.parseLong(args[0]) : 10_000;
        long first = args.length > 1 ? Long.parseLong(args[1]) : 0;
        long broken = LongStream.iterate(first, seed -> seed + 1)
                .filter(seed -> args.length < 3 || RandomHistory.firstMode(seed) == Mode.named(args[2]))
                .limit(count)
                .mapToObj(RandomHistory::brokenPromise)
                .flatMap(Optional::stream)
                .peek(System.out::println)
                .count();
        Duration cpu = ProcessHandle.current().info().totalCpuDuration().orElseThrow();
        System.out.println(broken + " of " + count + " histories broke a promise (" + cpu.toSeconds() + " s of CPU)");
        System.exit(broken == 0 ? 0 : 1);
    }
}
