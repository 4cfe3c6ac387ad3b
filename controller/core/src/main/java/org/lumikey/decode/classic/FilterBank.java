package org.lumikey.decode.classic;

import java.util.List;
import java.util.stream.IntStream;

/**
 * The bands of Chen et al. (2015, J Neural Eng 12:046008, method M3). Band n starts just below the n-th harmonic of the
 * lowest target, and all end together.
 */
final class FilterBank {
    private static final int BANDS = 5;
    private static final double MARGIN_HZ = 2;

    private FilterBank() {}

    /** The bands that fit below the top and the sample rate; the first in any case. */
    static List<BandPass> of(double lowestHz, double topHz, double rate) {
        return IntStream.rangeClosed(1, BANDS)
                .filter(n -> n == 1 || n * lowestHz < Math.min(topHz, 0.45 * rate))
                .mapToObj(n -> new BandPass(
                        4, Math.max(n * lowestHz - MARGIN_HZ, 0.8 * n * lowestHz), topHz, rate, BandPass.Ends.MIRRORED))
                .toList();
    }

    /** The weight of a band, counted from 0. */
    static double weight(int band) {
        return Math.pow(band + 1, -1.25) + 0.25;
    }
}
