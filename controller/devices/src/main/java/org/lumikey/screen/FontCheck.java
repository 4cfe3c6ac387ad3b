package org.lumikey.screen;

import java.awt.Font;
import java.util.List;
import java.util.Optional;
import org.lumikey.spell.PhraseBook;

/** Finds phrases that the display would draw as empty boxes. Java takes each letter from any font that has it. */
public final class FontCheck {
    /** Between them, the Debian packages with most of the world's scripts. */
    private static final String PACKAGES = "fonts-freefont-ttf fonts-droid-fallback";

    /** The display's own font has every character up to here. */
    private static final int LAST_LATIN = 0x17F;

    private FontCheck() {}

    /** A warning about the first such phrase, which it does not quote. It loads fonts, so it may take a second. */
    public static Optional<String> warning(List<String> phrases) {
        for (int i = 0; i < phrases.size(); i++) {
            if (!canDraw(phrases.get(i))) {
                int number = PhraseBook.count(phrases.subList(0, i)) + 1;
                return Optional.of("The display has no font for some letters of phrase " + number + ". "
                        + "Ask your engineer to install " + PACKAGES + ".");
            }
        }
        return Optional.empty();
    }

    private static boolean canDraw(String text) {
        try {
            return text.codePoints()
                    .filter(symbol -> symbol > LAST_LATIN && Character.getType(symbol) != Character.FORMAT)
                    .allMatch(symbol -> new Font(Font.SANS_SERIF, Font.PLAIN, 1).canDisplay(symbol));
        } catch (LinkageError | InternalError | RuntimeException e) {
            // Java2D throws any of these when it has no fonts at all.
            return false;
        }
    }
}
