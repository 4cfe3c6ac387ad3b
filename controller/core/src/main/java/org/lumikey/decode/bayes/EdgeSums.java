package org.lumikey.decode.bayes;

import static org.lumikey.decode.bayes.BayesConstants.EDGE_GAIN_DEVIATION;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.lumikey.decode.bayes.EdgeResponse.Component;
import org.lumikey.decode.bayes.LightEdges.Edge;

/**
 * The running match of the whitened EEG with each target's template, which is the {@link EdgeResponse} added up over
 * its edges. With match m, template energy E and a gain of mean 1 and variance v, the log-likelihood ratio against
 * noise is
 *
 * <pre>  (v m² + 2m - E) / 2(1 + vE) - ln(1 + vE) / 2</pre>
 */
final class EdgeSums {
    private static final int ENERGY = TimingErrors.COUNT;
    private static final int ROW = ENERGY + 1;

    private final List<Component> components;
    /** The response to an edge, by tick: every component at the first timing error, then at the second, and so on. */
    private final double[][] on;

    private final double[][] off;
    private final LightEdges light;
    private final int targets;
    private final TimingErrors timing = new TimingErrors();
    /** For each mark, and then each target: the match at each timing error, then the energy. */
    private final double[][] rows = new double[TrialGrid.KEPT][];

    EdgeSums(EdgeResponse response, LightEdges light, int targets) {
        components = response.components();
        on = table(Component::on);
        off = table(Component::off);
        this.light = light;
        this.targets = targets;
        Arrays.fill(rows, new double[targets * ROW]);
    }

    private double[][] table(Function<Component, double[]> response) {
        int size = components.size();
        double[][] table = new double[size == 0 ? 0 : EdgeBasis.TICKS][TimingErrors.COUNT * size];
        for (int error = 0; error < TimingErrors.COUNT; error++) {
            int shift = (int) Math.round(TimingErrors.seconds(error) * EdgeBasis.TICKS_PER_SECOND);
            for (int c = 0; c < size; c++) {
                double[] values = response.apply(components.get(c));
                for (int tick = Math.max(0, -shift); tick < table.length - Math.max(0, shift); tick++) {
                    table[tick][error * size + c] = values[tick + shift];
                }
            }
        }
        return table;
    }

    /** Adds samples to the newest step, which they open if {@code opens}. */
    void add(Excerpt excerpt, TrialGrid grid, boolean opens) {
        if (components.isEmpty()) {
            return;
        }
        double[] sums = rows[TrialGrid.slot(opens ? grid.newest() - 1 : grid.newest())].clone();
        rows[TrialGrid.slot(grid.newest())] = sums;
        double start = excerpt.first() / excerpt.rate();
        double end = start + excerpt.length() / excerpt.rate();
        double[][] seen =
                components.stream().map(component -> along(component, excerpt)).toArray(double[][]::new);
        double[] template = new double[TimingErrors.COUNT * seen.length];
        for (int target = 0; target < targets; target++) {
            List<Edge> edges = light.between(target, start - EdgeBasis.SECONDS, end);
            for (int n = 0; n < excerpt.length(); n++) {
                fill(template, edges, start + n / excerpt.rate());
                double energy = 0;
                for (int error = 0; error < TimingErrors.COUNT; error++) {
                    double match = 0;
                    for (int c = 0; c < seen.length; c++) {
                        double value = template[error * seen.length + c];
                        match += value * seen[c][n];
                        energy += value * value;
                    }
                    sums[target * ROW + error] += match;
                }
                sums[target * ROW + ENERGY] += excerpt.weights()[n] * energy / TimingErrors.COUNT;
            }
        }
    }

    private static double[] along(Component component, Excerpt excerpt) {
        double[] signal = new double[excerpt.length()];
        for (int channel = 0; channel < excerpt.samples().length; channel++) {
            Matrices.addScaled(signal, component.direction()[channel], excerpt.samples()[channel], signal.length);
        }
        return signal;
    }

    private void fill(double[] template, List<Edge> edges, double seconds) {
        Arrays.fill(template, 0);
        for (Edge edge : edges) {
            int tick = (int) ((seconds - edge.seconds()) * EdgeBasis.TICKS_PER_SECOND + 0.5);
            if (tick > 0 && tick < EdgeBasis.TICKS) {
                Matrices.addScaled(
                        template, Math.abs(edge.step()), (edge.step() > 0 ? on : off)[tick], template.length);
            }
        }
    }

    /** For the window between two marks. If nothing has been learned, this model explains nothing. */
    double logRatio(int target, long from, long to) {
        if (components.isEmpty()) {
            return Double.NEGATIVE_INFINITY;
        }
        double[] end = rows[TrialGrid.slot(to)];
        double[] start = rows[TrialGrid.slot(from)];
        double variance = EDGE_GAIN_DEVIATION * EDGE_GAIN_DEVIATION;
        double energy = end[target * ROW + ENERGY] - start[target * ROW + ENERGY];
        double spread = 1 + variance * energy;
        timing.clear();
        for (int error = 0; error < TimingErrors.COUNT; error++) {
            double match = end[target * ROW + error] - start[target * ROW + error];
            timing.add(error, (variance * match * match + 2 * match - energy) / (2 * spread));
        }
        return timing.logMean() - Math.log(spread) / 2;
    }
}
