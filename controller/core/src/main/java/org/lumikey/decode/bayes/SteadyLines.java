package org.lumikey.decode.bayes;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;

/**
 * Takes steady lines at the targets' harmonics out of EEG that the noise is to be measured on. An autoregression
 * predicts a sine almost perfectly, so it would cancel a lasting response, the more so the stronger it is. No decision
 * and no whitener plays a part here, so one miss cannot cause the next.
 */
final class SteadyLines {
    /** A strong line hides those next to it until it is gone, and one frequency may come more than once. */
    private static final int MOST_PASSES = 3;

    private static final double HIDDEN_WITHIN_HZ = 2;

    private SteadyLines() {}

    /** Subtracts the lines from the stretch, the strongest first, and lists them. */
    static List<SpectralLine> remove(LaggedSamples stretch, Collection<Double> frequencies) {
        List<SpectralLine> removed = new ArrayList<>();
        Collection<Double> searched = frequencies;
        LineSearch search = new LineSearch(stretch);
        for (int pass = 0; pass < MOST_PASSES && !searched.isEmpty(); pass++) {
            List<SpectralLine> found = searched.stream()
                    .flatMap(hz -> search.strongest(hz).stream())
                    .sorted(Comparator.comparingDouble(SpectralLine::energy).reversed())
                    .toList();
            searched = frequencies.stream()
                    .filter(hz -> found.stream().anyMatch(line -> Math.abs(line.hz() - hz) <= HIDDEN_WITHIN_HZ))
                    .toList();
            for (SpectralLine line : found) {
                // It may have been only the leakage of a stronger one.
                search.strongest(line.hz()).ifPresent(left -> {
                    left.subtractFrom(stretch);
                    removed.add(left);
                });
            }
        }
        return removed;
    }
}
