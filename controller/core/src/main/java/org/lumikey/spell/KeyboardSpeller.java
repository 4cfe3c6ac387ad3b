package org.lumikey.spell;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.lumikey.language.LanguageModel;
import org.lumikey.layout.Key;
import org.lumikey.layout.Layout;
import org.lumikey.spell.Action.Command;
import org.lumikey.text.Texts;

/**
 * A key for each letter: the QWERTY panel of Hwang et al. (2012) or the grid of Stawicki et al. (2017), whose {@code ?}
 * opens the punctuation page.
 *
 * <p>ENTER takes the first suggestion, and speaks when there is none. Further suggestions borrow the keys of rare
 * letters that do not fit the word. After BACKSPACE no key is borrowed, so any letter can be typed anywhere.
 */
public final class KeyboardSpeller implements Speller {
    private static final int MOST_SUGGESTIONS = 6;

    /** A letter likelier than this keeps its key. */
    private static final double MOST_TO_BORROW = 0.01;

    /** The chance, at any time, of wanting the page for something other than a mark or to speak. */
    private static final double PAGE_FOR_COMMAND = 0.01;

    private static final double FINISHED_AFTER_SPEAKING = 0.12;

    private final Layout layout;
    private final LanguageModel language;
    private final PunctuationPage page;
    private final Suggester suggester;
    private final Texts texts;
    private final boolean hasEnter;
    private final List<Key> rareLetters;
    private List<Option> lastOptions = List.of();

    /** Takes the keyboard or the grid. */
    public KeyboardSpeller(Layout layout, LanguageModel language) {
        this.layout = layout;
        this.language = language;
        page = new PunctuationPage(layout, language);
        texts = language.language().texts();
        suggester = new Suggester(language);
        hasEnter = layout.equals(Layout.qwerty());
        Forecast initials = new Forecast(language, new Situation(Draft.of("1 "), 0, List.of()));
        rareLetters = layout.keys().stream()
                .filter(Key::isLetter)
                .sorted(Comparator.comparingDouble(
                        key -> initials.letter(key.name().charAt(0))))
                .limit(MOST_SUGGESTIONS + 1)
                .toList();
    }

    @Override
    public Menu menu(Situation situation) {
        Forecast forecast = new Forecast(language, situation);
        double finished = situation.lastAction() == Command.SPEAK ? FINISHED_AFTER_SPEAKING : forecast.end();
        Map<Key, Candidate> suggestions = suggestions(situation, forecast);
        suggester.offer(List.copyOf(suggestions.values()), situation, forecast);
        List<Option> options = layout.keys().stream()
                .map(key -> option(key, situation, forecast, suggestions))
                .toList();
        lastOptions = options;
        List<Menu.Suggested> listed = new ArrayList<>();
        suggestions.forEach((key, suggestion) -> listed.add(new Menu.Suggested(key, suggestion.shown())));
        Candidate onEnter = hasEnter ? suggestions.get(layout.key("ENTER")) : null;
        return new Menu(
                options,
                "",
                onEnter == null || onEnter.change() != Candidate.Change.ADDS ? "" : onEnter.added(),
                listed,
                finished);
    }

    @Override
    public Menu pausedMenu() {
        return PausedMenu.of(layout, texts);
    }

    private Map<Key, Candidate> suggestions(Situation situation, Forecast forecast) {
        List<Candidate> candidates = suggester.candidates(situation, forecast);
        List<Key> keys = freeKeys(situation, forecast);
        // Eyes that stay on ENTER after it has taken a word must not speak the message.
        boolean afterEnter = hasEnter
                && wasLast(layout.key("ENTER"), situation)
                && situation.draft().softSpace();
        List<Candidate> chosen = Suggester.worthReading(candidates, afterEnter ? 2 : 0, keys.size());
        if (afterEnter && chosen.isEmpty()) {
            chosen = List.of(new Candidate(situation.draft().text() + ".", ".", Candidate.Change.ADDS, 0));
        } else if (afterEnter) {
            // The same key again is the slowest choice, so it gets the last on the list.
            Collections.rotate(chosen, 1);
        } else if (hasEnter && Suggester.profit(chosen) < forecast.end()) {
            chosen = List.of();
        }
        chosen = Suggester.withAccented(chosen, candidates, keys.size());
        Map<Key, Candidate> suggestions = new LinkedHashMap<>();
        for (int i = 0; i < chosen.size(); i++) {
            suggestions.put(keys.get(i), chosen.get(i));
        }
        return suggestions;
    }

    /** The keys that may hold suggestions, always in the same order. */
    private List<Key> freeKeys(Situation situation, Forecast forecast) {
        Stream<Key> borrowed = rareLetters.stream()
                .filter(key -> situation.lastAction() != Command.DELETE)
                .filter(key -> !wasLast(key, situation))
                .filter(key -> forecast.letter(key.name().charAt(0)) <= MOST_TO_BORROW);
        return Stream.concat(hasEnter ? Stream.of(layout.key("ENTER")) : Stream.empty(), borrowed)
                .limit(MOST_SUGGESTIONS)
                .toList();
    }

    private boolean wasLast(Key key, Situation situation) {
        return lastOptions.stream()
                .anyMatch(option -> option.key().equals(key) && option.action().equals(situation.lastAction()));
    }

    private Option option(Key key, Situation situation, Forecast forecast, Map<Key, Candidate> suggestions) {
        Candidate suggestion = suggestions.get(key);
        if (suggestion != null) {
            double asLetter = key.isLetter() ? forecast.letter(key.name().charAt(0)) : 0;
            double taken = Suggester.uptake(suggestion, List.copyOf(suggestions.values()));
            return new Option(key, "", taken + asLetter, suggestion.action());
        }
        double speak = hasEnter && suggestions.isEmpty() ? 0 : forecast.end();
        double marks = hasEnter ? forecast.other() : forecast.other() / 2;
        Action openPage = new Action.Open(() -> page.menu(situation, marks, speak, PAGE_FOR_COMMAND));
        return switch (key.name()) {
            case "BACKSPACE" -> new Option(key, "", forecast.delete(), Command.DELETE);
            case "SPACE" -> new Option(key, "", forecast.space(), new Action.Type(' '));
            case "." -> new Option(key, "", marks, new Action.Type('.'));
            case "?" -> new Option(key, texts.label("more"), marks + speak + PAGE_FOR_COMMAND, openPage);
            case "PUNCTUATION" -> new Option(key, "", marks + speak + PAGE_FOR_COMMAND, openPage);
            case "ENTER" -> new Option(key, "", forecast.end(), Command.SPEAK);
            default -> {
                char letter = key.name().charAt(0);
                yield new Option(key, "", forecast.letter(letter), new Action.Type(letter));
            }
        };
    }
}
