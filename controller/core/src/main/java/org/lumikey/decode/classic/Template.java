package org.lumikey.decode.classic;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.simple.SimpleMatrix;

/**
 * The trials of one target, added up from the start of a cycle. Longer trials are cut to the shortest.
 *
 * @param trials how many
 * @param sum in the filter bank's first band, which holds the others; by channel and sample
 * @param products for each band, the channels' products, added over the trials and divided by each trial's length
 */
record Template(int trials, SimpleMatrix sum, List<SimpleMatrix> products) {
    /** One trial, in each band. */
    static Template of(List<SimpleMatrix> bands) {
        return new Template(
                1,
                bands.get(0),
                bands.stream()
                        .map(band -> Subspaces.products(band).divide(band.getNumCols()))
                        .toList());
    }

    /** Reads what {@link #values} wrote. Version 1 had one band, and did not store their number. */
    static Template read(double[] values, int channels, int version) {
        int head = version == 1 ? 1 : 2;
        int bands = version == 1 ? 1 : (int) values[1];
        int size = channels * channels;
        return new Template(
                (int) values[0],
                matrix(values, head + bands * size, values.length, channels),
                IntStream.range(0, bands)
                        .mapToObj(band -> matrix(values, head + band * size, head + (band + 1) * size, channels))
                        .toList());
    }

    private static SimpleMatrix matrix(double[] values, int from, int to, int rows) {
        return new SimpleMatrix(rows, (to - from) / rows, true, Arrays.copyOfRange(values, from, to));
    }

    /** The numbers of trials and bands, the products, then the sum. Single precision halves the profile. */
    double[] values() {
        return Stream.concat(
                        Stream.of(new double[] {trials, products.size()}),
                        Stream.concat(products.stream(), Stream.of(sum))
                                .map(matrix -> matrix.getDDRM().getData()))
                .flatMapToDouble(Arrays::stream)
                .map(value -> Double.parseDouble(Float.toString((float) value)))
                .toArray();
    }

    int length() {
        return sum.getNumCols();
    }

    Template plus(Template other) {
        int length = Math.min(length(), other.length());
        return new Template(
                trials + other.trials,
                sum.cols(0, length).plus(other.sum.cols(0, length)),
                IntStream.range(0, Math.min(products.size(), other.products.size()))
                        .mapToObj(band -> products.get(band).plus(other.products.get(band)))
                        .toList());
    }
}
