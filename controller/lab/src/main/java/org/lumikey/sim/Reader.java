package org.lumikey.sim;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.lumikey.view.Page;

/** How long a simulated user takes to find a key's meaning on the display. They read in order until they find it. */
final class Reader {
    /** To look at the display at all, or to notice an error. */
    static final double GLANCE_SECONDS = 0.2;

    /** About what searching a list of predicted words takes (Koester and Levine 1996). */
    private static final double SECONDS_PER_WORD = 0.15;

    /** Letters, digits and marks stand in their usual order, so they are skimmed. */
    private static final double SECONDS_PER_SYMBOL = 0.03;

    /** A meaning that is on the same key as when they last used it needs only a glance. */
    private final Set<Page.Entry> used = new HashSet<>();

    /** The seconds to find this key, or to read everything if it is not listed. Zero if there is nothing to read. */
    double secondsToFind(String key, Page page) {
        if (page.legend().size() > 1) {
            return GLANCE_SECONDS + inLegend(key, page.legend());
        }
        return page.suggestions().isEmpty() ? 0 : GLANCE_SECONDS + inSuggestions(key, page);
    }

    private double inLegend(String key, List<Page.Entry> legend) {
        double seconds = 0;
        for (Page.Entry entry : legend) {
            seconds += toRead(entry.meaning());
            if (entry.key().equals(key)) {
                return used.add(entry) ? seconds : 0;
            }
        }
        return seconds;
    }

    private static double inSuggestions(String key, Page page) {
        int wordStart = page.message().lastIndexOf(' ') + 1;
        double seconds = 0;
        for (Page.Suggestion suggestion : page.suggestions()) {
            String added = suggestion
                    .text()
                    .substring(Math.min(wordStart, suggestion.text().length()));
            seconds += SECONDS_PER_WORD * added.strip().split(" ", -1).length;
            if (suggestion.key().equals(key)) {
                break;
            }
        }
        return seconds;
    }

    private static double toRead(String meaning) {
        return List.of(meaning.split("[ \u00a0]")).stream()
                .mapToDouble(part -> part.length() == 1 ? SECONDS_PER_SYMBOL : SECONDS_PER_WORD)
                .sum();
    }
}
