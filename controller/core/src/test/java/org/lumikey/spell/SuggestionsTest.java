package org.lumikey.spell;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.CharRange;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.lumikey.language.LanguageModel;
import org.lumikey.layout.Layout;
import org.lumikey.spell.Action.Command;

class SuggestionsTest {
    /** The keyboard, worked by hand. */
    private static final class Keyboard {
        final Speller speller = new KeyboardSpeller(Layout.qwerty(), LanguageModel.english());
        Draft draft;
        Menu menu;

        Keyboard(String text) {
            draft = Draft.of(text);
            menu = speller.menu(new Situation(draft, 0.02, List.of()));
        }

        Option on(String key) {
            return menu.options().get(menu.keys().indexOf(Layout.qwerty().key(key)));
        }

        void select(String key) {
            Action action = on(key).action();
            if (action instanceof Action.Accept accept) {
                draft = draft.replace(accept.text(), accept.softSpace());
            } else if (action instanceof Action.Type type) {
                draft = draft.type(type.symbol());
            } else if (action == Command.DELETE) {
                draft = draft.delete();
            }
            menu = speller.menu(new Situation(draft, 0.02, List.of(), action));
        }

        List<String> suggested() {
            return menu.suggestions().stream().map(Menu.Suggested::text).toList();
        }
    }

    @Test
    void enterTakesTheFirstSuggestionAndSpeaksWhenThereIsNone() {
        Keyboard inWord = new Keyboard("MAY I HAVE SOME WAT");
        assertThat(inWord.menu.completion()).startsWith("ER");
        String first = inWord.suggested().get(0);
        inWord.select("ENTER");

        assertThat(inWord.draft.shown()).isEqualTo(first);
        assertThat(new Keyboard("PLEASE.").on("ENTER").action()).isEqualTo(Command.SPEAK);
    }

    @Test
    void severalNextWordsAreOfferedBeforeTheirFirstLetter() {
        assertThat(new Keyboard("I ").suggested()).hasSizeGreaterThan(2).contains("I NEED ");
    }

    @Test
    void aWordThatWasTypedPastGivesWayToOthers() {
        Keyboard keyboard = new Keyboard("I ");
        assertThat(keyboard.suggested()).contains("I AM ");
        double fresh = new Keyboard("I A").on("ENTER").weight();

        keyboard.select("A");

        assertThat(keyboard.on("ENTER").weight()).isLessThan(fresh);
    }

    @Property(seed = "1", tries = 25)
    void anyStringIsTypedByItsLettersAndBackspaceAlone(
            @ForAll @StringLength(max = 8) @CharRange(from = 'A', to = 'Z') @Chars(' ') String goal) {
        Keyboard keyboard = new Keyboard("");
        for (int i = 0; i < goal.length(); i++) {
            String key = goal.charAt(i) == ' ' ? "SPACE" : goal.substring(i, i + 1);
            boolean borrowed = keyboard.on(key).action() instanceof Action.Accept;
            (borrowed ? List.of(key, "BACKSPACE", key) : List.of(key)).forEach(keyboard::select);
        }

        assertThat(keyboard.draft.text()).isEqualTo(goal);
    }

    @Property(seed = "1", tries = 25)
    void eachSuggestionDoesWhatItShowsAndOneBackspaceUndoesIt(
            @ForAll @Size(6) List<@IntRange(min = 0, max = 5) Integer> picks) {
        Keyboard keyboard = new Keyboard("");
        for (int pick : picks) {
            List<Menu.Suggested> offer = keyboard.menu.suggestions();
            if (offer.isEmpty()) {
                keyboard.select(keyboard.draft.shown().endsWith(" ") ? "T" : "SPACE");
                continue;
            }
            Menu.Suggested taken = offer.get(pick % offer.size());
            Draft before = keyboard.draft;
            keyboard.select(taken.key().name());

            assertThat(offer.get(0).key().name()).isEqualTo("ENTER");
            assertThat(keyboard.draft.shown()).isEqualTo(taken.text());
            assertThat(keyboard.draft.delete()).isEqualTo(before);
            if (taken.equals(offer.get(0)) && keyboard.draft.softSpace()) {
                assertThat(keyboard.on("ENTER").action())
                        .as("a lingering ENTER")
                        .isNotEqualTo(Command.SPEAK);
            }
        }
    }
}
