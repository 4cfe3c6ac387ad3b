package org.lumikey.screen;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.lumikey.view.Page;

class LinesTest {
    @Test
    void aLoneLineHoldsAsManyOfTheLastWordsAsFit() {
        Page page = new Page("WAKE ME UP AT ", "", "", "", List.of());

        assertThat(MessageLine.last(1, page, new Lines(symbol -> 1), 11))
                .containsExactly(new MessageLine("ME UP AT ", true, ""));
    }

    private static final Lines COLUMNS = new Lines(codePoint -> 1);

    @Property(seed = "1", tries = 300)
    void wrappingLosesNothingAndFits(
            @ForAll @Chars({'a', 'b', 'é', ' '}) String text, @ForAll @IntRange(min = 1, max = 20) int width) {
        List<String> lines = COLUMNS.wrap(text, width);

        assertThat(String.join("", lines)).isEqualTo(text);
        assertThat(lines).allMatch(line -> line.stripTrailing().length() <= width);
    }

    @Test
    void aLongMessageShowsItsEndWithTheCursorBeforeTheCompletion() {
        Page page = new Page("I WOULD LIKE SOME WA", "TER", "", "", List.of());

        assertThat(MessageLine.last(2, page, COLUMNS, 9))
                .containsExactly(new MessageLine("LIKE SOME ", false, ""), new MessageLine("WA", true, "TER"));
    }
}
