package org.lumikey.spell;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.lumikey.language.Completion;
import org.lumikey.language.LanguageModel;
import org.lumikey.layout.Key;
import org.lumikey.layout.Layout;
import org.lumikey.spell.Action.Command;

/**
 * A key for each letter: the QWERTY panel of Hwang et al. (2012) or the grid of Stawicki et al. (2017). The grid has no
 * ENTER or PUNCTUATION, so it offers no completions and its {@code ?} opens the punctuation page.
 */
public final class KeyboardSpeller implements Speller {
    /** The share of people who take a completion that is right. */
    private static final double UPTAKE = 0.85;

    /** The chance, at any time, of wanting the page for something other than a mark. */
    private static final double PAGE_FOR_COMMAND = 0.01;

    private final Layout layout;
    private final LanguageModel language;
    private final PunctuationPage page;
    private final boolean hasEnter;

    /** Takes the keyboard or the grid. */
    public KeyboardSpeller(Layout layout, LanguageModel language) {
        this.layout = layout;
        this.language = language;
        page = new PunctuationPage(layout);
        hasEnter = layout.equals(Layout.qwerty());
    }

    @Override
    public Menu menu(Situation situation) {
        Forecast forecast = new Forecast(language, situation);
        Optional<Completion> completion = hasEnter && !situation.draft().softSpace()
                ? language.complete(situation.draft().text())
                : Optional.empty();
        List<Option> options = layout.keys().stream()
                .map(key -> option(key, situation, forecast, completion))
                .toList();
        return new Menu(options, "", completion.map(KeyboardSpeller::rest).orElse(""), completion.map(w -> new Menu.Suggested(layout.key("ENTER"), situation.draft().text() + rest(w) + " ")).stream().toList());
    }

    @Override
    public Menu pausedMenu() {
        return PausedMenu.of(layout);
    }

    private Option option(Key key, Situation situation, Forecast forecast, Optional<Completion> completion) {
        Action openPage = new Action.Open(() -> page.menu(situation.phrases()));
        double taken = completion.map(word -> UPTAKE * word.probability()).orElse(0.0);
        return switch (key.name()) {
            case "BACKSPACE" -> new Option(key, "", forecast.delete(), Command.DELETE);
            case "SPACE" -> new Option(key, "", forecast.space(), new Action.Type(' '));
            case "." -> new Option(key, "", forecast.other() / 2, new Action.Type('.'));
            case "?" -> new Option(key, "more", forecast.other() / 2 + forecast.end() + PAGE_FOR_COMMAND, openPage);
            case "PUNCTUATION" -> new Option(key, "", forecast.other() + PAGE_FOR_COMMAND, openPage);
            case "ENTER" ->
                completion
                        .map(word -> new Option(key, "", taken, new Action.Complete(rest(word))))
                        .orElseGet(() -> new Option(key, "", forecast.end(), Command.SPEAK));
            default -> {
                char letter = key.name().charAt(0);
                boolean overtaken = completion
                        .filter(word -> rest(word).charAt(0) == letter)
                        .isPresent();
                double weight = forecast.letter(letter);
                yield new Option(
                        key,
                        "",
                        overtaken ? Math.max(weight - taken, (1 - UPTAKE) * weight) : weight,
                        new Action.Type(letter));
            }
        };
    }

    private static String rest(Completion completion) {
        return completion.rest().toUpperCase(Locale.ROOT);
    }
}
