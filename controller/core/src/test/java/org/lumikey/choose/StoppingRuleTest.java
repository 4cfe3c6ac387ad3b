package org.lumikey.choose;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class StoppingRuleTest {
    @Test
    void mistakesAskForMoreEvidenceWithinALimitAndSuccessForLess() {
        StoppingRule rule = new StoppingRule();
        IntStream.range(0, 5).forEach(i -> rule.selected(true));
        assertThat(rule.leastSupport()).as("after one run of deletions").isBetween(0.93, 0.95);

        IntStream.range(0, 200).forEach(i -> rule.selected(i % 5 == 0));
        assertThat(rule.leastSupport()).isBetween(0.97, 0.98);

        IntStream.range(0, 200).forEach(i -> rule.selected(false));
        assertThat(rule.leastSupport()).isEqualTo(0.9);
    }
}
