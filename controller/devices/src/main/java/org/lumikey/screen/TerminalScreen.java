package org.lumikey.screen;

import java.io.PrintStream;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.lumikey.text.Language;
import org.lumikey.text.Texts;
import org.lumikey.view.View;

/**
 * The box in the top rows of a terminal. Rows are written over, never cleared first, so nothing flashes. Other output
 * scrolls by underneath.
 */
public final class TerminalScreen implements Screen {
    private static final String HIDE_CURSOR = "\033[?25l";
    private static final String SHOW_CURSOR = "\033[?25h";
    private static final String SAVE_CURSOR = "\0337";
    private static final String RESTORE_CURSOR = "\0338";
    private static final String WRAP_OFF = "\033[?7l";
    private static final String WRAP_ON = "\033[?7h";
    private static final String ERASE_TO_END = "\033[K";
    private static final String ERASE_BELOW = "\033[J";
    private static final String SCROLL_BELOW_FRAME = "\033[" + (TerminalFrame.ROWS + 1) + "r";
    private static final String SCROLL_ALL = "\033[r";

    private final PrintStream out;
    private final DrawingThread<View> drawing;
    private final Thread onSignal = new Thread(this::finish, "terminal-restore");
    private volatile Texts texts = Language.ENGLISH.texts();

    /** Belongs to the drawing thread. Empty until the terminal has been taken over. */
    private List<String> shown = List.of();

    /** Takes the terminal over at the first view, and gives it back on closing or on a signal such as Ctrl-C. */
    public TerminalScreen(PrintStream out) {
        this.out = out;
        drawing = new DrawingThread<>(this::draw, Duration.ZERO, this::giveBack);
        Runtime.getRuntime().addShutdownHook(onSignal);
    }

    @Override
    public void show(View view) {
        drawing.offer(view);
    }

    @Override
    public void use(Texts next) {
        texts = next;
    }

    @Override
    public Optional<String> fault() {
        return Optional.empty();
    }

    @Override
    public void close() {
        finish();
        try {
            Runtime.getRuntime().removeShutdownHook(onSignal);
        } catch (IllegalStateException shuttingDown) {
            // The hook is already running, and finds nothing left to do.
        }
    }

    private void finish() {
        drawing.finish();
    }

    private boolean draw(View view) {
        List<String> rows = TerminalFrame.rows(view, texts);
        StringBuilder text = new StringBuilder();
        if (shown.isEmpty()) {
            // New lines push what was on the screen into the scroll-back instead of destroying it.
            text.append("\n".repeat(TerminalFrame.ROWS + 1)).append(HIDE_CURSOR);
            text.append(SCROLL_BELOW_FRAME)
                    .append(startOfRow(TerminalFrame.ROWS))
                    .append(ERASE_BELOW);
        }
        text.append(SAVE_CURSOR).append(WRAP_OFF);
        for (int row = 0; row < rows.size(); row++) {
            if (shown.isEmpty() || !rows.get(row).equals(shown.get(row))) {
                text.append(startOfRow(row)).append(rows.get(row)).append(ERASE_TO_END);
            }
        }
        out.print(text.append(RESTORE_CURSOR).append(WRAP_ON));
        out.flush();
        shown = rows;
        return true;
    }

    private void giveBack() {
        if (!shown.isEmpty()) {
            out.print(SAVE_CURSOR + SCROLL_ALL + RESTORE_CURSOR + SHOW_CURSOR);
            out.flush();
        }
    }

    private static String startOfRow(int row) {
        return "\033[" + (row + 1) + ";1H";
    }
}
