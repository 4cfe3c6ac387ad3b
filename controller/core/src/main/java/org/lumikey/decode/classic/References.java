package org.lumikey.decode.classic;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ejml.simple.SimpleMatrix;
import org.lumikey.timing.Wave;

/** Orthonormal bases of each frequency's sines and cosines, for one length of window, made once each. */
final class References {
    private static final int MOST_KEPT = 64;

    private final Map<Double, SimpleMatrix> bases = new HashMap<>();
    private final int harmonics;
    private final double rate;
    private final int length;

    References(int harmonics, double rate, int length) {
        this.harmonics = harmonics;
        this.rate = rate;
        this.length = length;
    }

    /** The square of the largest canonical correlation between the signals and each target. */
    double[] squaredCorrelations(SimpleMatrix signals, List<Wave> targets) {
        SimpleMatrix basis = Subspaces.basis(signals);
        return targets.stream()
                .mapToDouble(target -> Subspaces.squaredCorrelation(basis, of(target.hz())))
                .toArray();
    }

    private SimpleMatrix of(double hz) {
        SimpleMatrix basis = bases.get(hz);
        if (basis == null) {
            basis = Subspaces.basis(Subspaces.sinusoids(hz, harmonics, rate, length));
            if (bases.size() < MOST_KEPT) {
                bases.put(hz, basis);
            }
        }
        return basis;
    }
}
