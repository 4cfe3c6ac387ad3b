package org.lumikey.choose;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.lumikey.layout.Key;
import org.lumikey.layout.Layout;
import org.lumikey.spell.Action;
import org.lumikey.spell.Menu;
import org.lumikey.spell.Option;
import org.lumikey.store.Pace;

class GazePaceTest {
    private static final Key A = Layout.qwerty().key("A");
    private static final Key B = Layout.qwerty().key("B");

    private GazePace pace = new GazePace(Pace.UNKNOWN);
    private double now;

    @Test
    void anotherKeyIsNeverHeldBack() {
        pace.selected(A, false, 0);

        assertThat(pace.accepts(B, 0.001, 0.5)).isTrue();
    }

    @Test
    void quickEyesSoonRepeatSoonerThanSlowOnes() {
        type(40, 0);
        double quick = secondsToRepeat(0.05);
        type(100, 2.5);

        assertThat(quick).isLessThan(3.6);
        assertThat(secondsToRepeat(0.05)).isGreaterThan(4.5);
    }

    @Test
    void aLikelyRepeatComesSoonerAndAnyRepeatComesInSixSeconds() {
        type(40, 2.5);

        assertThat(secondsToRepeat(0.6)).isLessThan(3.6);
        assertThat(secondsToRepeat(1e-9)).isLessThan(6.2);
    }

    @Test
    void slowEyesLengthenTheDarkMomentButThinkingDoesNot() {
        pace.darkSeconds(0.5);
        type(20, 3.5);
        assertThat(pace.darkSeconds(0.5)).isEqualTo(0.5);

        type(6, 1.3);
        assertThat(pace.darkSeconds(0.5)).isGreaterThan(1.4);

        type(40, 0);
        assertThat(pace.darkSeconds(0.5)).isEqualTo(0.5);
    }

    @Test
    void aRepeatThatIsDeletedMakesTheNextOneWaitLonger() {
        type(40, 0);
        double before = secondsToRepeat(0.05);
        now += before;
        pace.selected(B, false, now);
        pace.selected(Layout.qwerty().key("BACKSPACE"), true, now += 3);

        type(2, 0);

        assertThat(secondsToRepeat(0.05)).isGreaterThan(before + 0.3);
    }

    @Test
    void aPaceIsKeptOverARestart() {
        pace.darkSeconds(0.5);
        type(40, 1.3);
        double toRepeat = secondsToRepeat(0.05);
        double dark = pace.darkSeconds(0.5);

        pace = new GazePace(pace.learned());
        type(1, 0);

        assertThat(secondsToRepeat(0.05)).isEqualTo(toRepeat);
        assertThat(pace.darkSeconds(0.5)).isEqualTo(dark).isGreaterThan(1.4);
    }

    @Test
    void speakingRepeatsLaterThanALetterThatIsAsLikely() {
        Option letter = new Option(B, "", 1, new Action.Type('B'));
        Option speak = new Option(B, "", 1, Action.Command.SPEAK);
        Option other = new Option(A, "", 1, new Action.Type('A'));
        type(1, 0);

        assertThat(pace.accepts(letter, new Menu(List.of(letter, other), "", ""), now + 3.3))
                .isTrue();
        assertThat(pace.accepts(speak, new Menu(List.of(speak, other), "", ""), now + 3.3))
                .isFalse();
    }

    /** Selects A and B in turn, ending on B. If {@code linger} is not 0, each is still seen that long afterwards. */
    private void type(int selections, double linger) {
        for (int i = selections; i > 0; i--) {
            if (linger > 0) {
                pace.accepts(i % 2 == 0 ? B : A, 1e-9, now + linger);
            }
            now += 4;
            pace.selected(i % 2 == 0 ? A : B, false, now);
        }
    }

    private double secondsToRepeat(double prior) {
        double seconds = 1;
        while (!pace.accepts(B, prior, now + seconds)) {
            seconds += 0.1;
        }
        return seconds;
    }
}
