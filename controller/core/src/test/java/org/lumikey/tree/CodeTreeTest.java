package org.lumikey.tree;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

class CodeTreeTest {
    @Property(seed = "1", tries = 200)
    void thePaddedTreeIsAsGoodAsAnyCode(@ForAll @Size(min = 2, max = 9) List<@IntRange(max = 50) Integer> weights) {
        List<Weighted<Integer>> symbols = IntStream.range(0, weights.size())
                .mapToObj(i -> new Weighted<>(i, weights.get(i)))
                .toList();
        CodeTree<Integer> tree = CodeTree.padded(symbols);

        int cost = IntStream.range(0, weights.size())
                .map(i -> weights.get(i) * tree.depthOf(i))
                .sum();

        assertThat(cost).isEqualTo(leastCost(weights, 256));
    }

    @Property(seed = "2", tries = 100)
    void everyTreeHoldsEachSymbolOnceBehindAtMostFourKeys(
            @ForAll @Size(min = 1, max = 80) List<@IntRange(max = 50) Integer> weights) {
        List<Weighted<Integer>> symbols = IntStream.range(0, weights.size())
                .mapToObj(i -> new Weighted<>(i, weights.get(i)))
                .toList();

        for (CodeTree<Integer> tree :
                List.of(CodeTree.alphabetical(symbols), CodeTree.huffman(symbols), CodeTree.padded(symbols))) {
            assertThat(leaves(tree))
                    .containsExactlyInAnyOrderElementsOf(
                            IntStream.range(0, weights.size()).boxed().toList());
        }
    }

    @Test
    void theSymbolsAreThePublishedSixtySix() {
        assertThat(TreeSymbols.fixed()).hasSize(66);
    }

    private static List<Integer> leaves(CodeTree<Integer> tree) {
        assertThat(tree.children()).hasSizeLessThanOrEqualTo(4);
        return tree.children().isEmpty()
                ? tree.symbols()
                : tree.children().stream()
                        .flatMap(child -> leaves(child).stream())
                        .toList();
    }

    /** Tries every list of depths up to four that Kraft's inequality allows, with room counted in 256ths. */
    private static int leastCost(List<Integer> weights, int room) {
        if (weights.isEmpty()) {
            return 0;
        }
        int least = 1_000_000;
        for (int depth = 1; depth <= 4; depth++) {
            int left = room - (256 >> 2 * depth);
            if (left >= 0) {
                least = Math.min(least, weights.get(0) * depth + leastCost(weights.subList(1, weights.size()), left));
            }
        }
        return least;
    }
}
