package org.lumikey.speech;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;

class SpeakableTextTest {
    @Property(seed = "6", tries = 200)
    void longTextIsSplitWithoutLosingALetter(
            @ForAll @Chars({'a', 'b', 'c', '.', ' ', '[', '\1'}) @StringLength(max = 2000) String text) {
        List<String> pieces = SpeakableText.pieces(text);

        assertThat(String.join("", pieces).replace(" ", "")).isEqualTo(text.replaceAll("[ \1]", ""));
        assertThat(pieces)
                .allSatisfy(piece -> assertThat(piece)
                        .hasSizeBetween(1, SpeakableText.LONGEST_PIECE)
                        .doesNotContain("[[", "\1"));
    }
}
