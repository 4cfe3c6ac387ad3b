package org.lumikey.decode.bayes;

import static org.lumikey.decode.bayes.BayesConstants.EDGE_PEAK_SECONDS;
import static org.lumikey.decode.bayes.BayesConstants.EDGE_WIDTH;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * A person's whitened response to the light coming on and to its going off, shared by all keys ("reconvolution",
 * Thielen et al. 2015, PLoS One 10:e0133797). It is a Bayesian ridge regression in each of the strongest spatial
 * directions. The prior's size is the one that makes the examples most probable, so a direction with only noise in it
 * drops out.
 *
 * @param components none if nothing has been learned
 */
record EdgeResponse(List<Component> components) {
    private static final int MOST_COMPONENTS = 3;
    /** The prior variances tried, as powers of ten of the noise's. */
    private static final double[] VARIANCES = IntStream.rangeClosed(-40, 10)
            .mapToDouble(i -> Math.pow(10, i / 10.0))
            .toArray();
    /** The variance with which the directions are found. */
    private static final double USUAL_VARIANCE = 0.01;

    /**
     * The response in one direction, tabulated by {@link EdgeBasis}.
     *
     * @param direction of unit length, in the whitened channels
     */
    record Component(double[] direction, double[] on, double[] off) {}

    static EdgeResponse fit(EdgeStatistics statistics, Whitener whitener) {
        if (statistics.seconds <= 0) {
            return new EdgeResponse(List.of());
        }
        double[] envelope = IntStream.range(0, EdgeBasis.SIZE)
                .mapToDouble(i -> Matrices.bell(Math.log(EdgeBasis.delayOf(i) / EDGE_PEAK_SECONDS) / EDGE_WIDTH))
                .toArray();
        DMatrixRMaj design = statistics.design.copy();
        CommonOps_DDRM.multRows(envelope, design);
        CommonOps_DDRM.multCols(design, envelope);
        // Along the design's axes the regression falls apart into independent ones.
        Matrices.Axes axes = Matrices.axes(design);
        double[] energies =
                Arrays.stream(axes.values()).map(value -> Math.max(0, value)).toArray();
        CommonOps_DDRM.multCols(axes.rows(), envelope);
        DMatrixRMaj projections = Matrices.product(
                axes.rows(), Matrices.product(statistics.products, CommonOps_DDRM.transpose(whitener.filter(), null)));
        List<Component> components = new ArrayList<>();
        for (double[] direction : strongestDirections(projections, energies)) {
            double[] seen = Matrices.product(projections, new DMatrixRMaj(direction)).data;
            double variance = likeliestVariance(seen, energies);
            if (variance > VARIANCES[0]) {
                Arrays.setAll(seen, i -> seen[i] * variance / (1 + variance * energies[i]));
                double[] coefficients = Matrices.product(new DMatrixRMaj(new double[][] {seen}), axes.rows()).data;
                components.add(new Component(
                        direction, EdgeBasis.tabulate(coefficients, true), EdgeBasis.tabulate(coefficients, false)));
            }
        }
        return new EdgeResponse(components);
    }

    private static List<double[]> strongestDirections(DMatrixRMaj projections, double[] energies) {
        DMatrixRMaj shrunk = projections.copy();
        CommonOps_DDRM.multRows(
                Arrays.stream(energies)
                        .map(energy -> 1 / (1 + USUAL_VARIANCE * energy))
                        .toArray(),
                shrunk);
        Matrices.Axes axes = Matrices.axes(CommonOps_DDRM.multTransA(projections, shrunk, null));
        return IntStream.range(0, projections.numCols)
                .boxed()
                .sorted(Comparator.comparingDouble(axis -> -axes.values()[axis]))
                .limit(MOST_COMPONENTS)
                .map(axis -> CommonOps_DDRM.extractRow(axes.rows(), axis, null).data)
                .toList();
    }

    private static double likeliestVariance(double[] seen, double[] energies) {
        double[] logs = new double[VARIANCES.length];
        for (int v = 0; v < logs.length; v++) {
            for (int i = 0; i < seen.length; i++) {
                double spread = 1 + VARIANCES[v] * energies[i];
                logs[v] += VARIANCES[v] * seen[i] * seen[i] / spread - Math.log(spread);
            }
        }
        return VARIANCES[LogSums.largest(logs)];
    }
}
