package org.lumikey.sim;

import java.util.List;
import java.util.Optional;
import org.lumikey.spell.Draft;
import org.lumikey.view.Page;

/** Knows what it wants to say, reads the message on the display, and works out the next step, mending any error. */
final class Typist {
    private final List<String> messages;
    private int index;
    private Page last = new Page("", "", "", "", List.of());
    private boolean softSpace;
    private String lost = "";

    /** Speaks each message but the last, which it leaves on the display. */
    Typist(List<String> messages) {
        this.messages = messages;
    }

    /** The number of messages that it is done with. */
    int finished() {
        return index;
    }

    /** The text on the display, without a space that a completion merely suggests. */
    String text() {
        return softSpace ? last.message().stripTrailing() : last.message();
    }

    void giveUp() {
        index++;
        lost = "";
    }

    Optional<Want> read(Page page) {
        if (index < messages.size() && !page.message().equals(last.message())) {
            String before = text();
            softSpace = !last.completion().isEmpty() && page.message().equals(last.message() + last.completion() + " ");
            boolean vanished = page.message().isEmpty() && before.length() > 1;
            lost = vanished ? before : "";
            if (page.message().isEmpty() && before.equals(messages.get(index))) {
                giveUp();
            }
        }
        last = page;
        if (index == messages.size() - 1 && text().equals(messages.get(index))) {
            index++;
        }
        return index < messages.size() ? Optional.of(towards(messages.get(index))) : Optional.empty();
    }

    private Want towards(String goal) {
        String text = text();
        if (text.equals(goal)) {
            return Want.SPEAK;
        }
        // A message that was spoken too early comes back with one BACKSPACE.
        if (!goal.startsWith(text) || (!lost.isEmpty() && goal.startsWith(lost))) {
            return Want.DELETE;
        }
        String rest = goal.substring(text.length());
        if (softSpace) {
            if (!endsWord(rest)) {
                return Want.DELETE;
            }
            boolean spaceComesFree = rest.charAt(0) == ' ' && !endsWord(rest.substring(1));
            return Want.symbol(rest.charAt(spaceComesFree ? 1 : 0));
        }
        String completion = last.completion();
        boolean fits =
                !completion.isEmpty() && rest.startsWith(completion) && endsWord(rest.substring(completion.length()));
        return fits ? Want.COMPLETE : Want.symbol(rest.charAt(0));
    }

    private static boolean endsWord(String rest) {
        return rest.isEmpty() || rest.charAt(0) == ' ' || Draft.CLOSING_MARKS.indexOf(rest.charAt(0)) >= 0;
    }
}
