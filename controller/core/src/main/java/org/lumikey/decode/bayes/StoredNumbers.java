package org.lumikey.decode.bayes;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.stream.DoubleStream;

/** Rounds numbers to the digits that they need, which keeps a profile small. */
final class StoredNumbers {
    private static final int MOST_EXACT_POWER_OF_TEN = 22;

    private StoredNumbers() {}

    /** For a measurement, whose noise is far coarser. */
    static double rough(double value) {
        return rounded(value, 3);
    }

    /** For sums of products, whose small differences matter. */
    static double[] precise(DoubleStream values) {
        return values.map(value -> rounded(value, 7)).toArray();
    }

    private static double rounded(double value, int digits) {
        double decimals = digits - 1 - Math.floor(Math.log10(Math.abs(value)));
        if (decimals >= 0 && decimals <= MOST_EXACT_POWER_OF_TEN) {
            double scale = Math.pow(10, decimals);
            return Math.rint(value * scale) / scale;
        }
        return BigDecimal.valueOf(value).round(new MathContext(digits)).doubleValue();
    }
}
