package org.lumikey.screen;

import java.io.PrintStream;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.lumikey.view.Page;
import org.lumikey.view.State;
import org.lumikey.view.View;

/** The box as a line for each selection or change of state, for a pipe or a file. */
public final class PlainScreen implements Screen {
    /** A reader that falls further behind than this loses the oldest lines, rather than holding up the box. */
    private static final int BACKLOG = 10_000;

    private final PrintStream out;
    private final ExecutorService printer = new ThreadPoolExecutor(
            0, 1, 1, TimeUnit.MINUTES, new ArrayBlockingQueue<>(BACKLOG), new ThreadPoolExecutor.DiscardOldestPolicy());
    private @Nullable View previous;

    /** Prints on a thread of its own. Everything has been printed once {@link #close} returns. */
    public PlainScreen(PrintStream out) {
        this.out = out;
    }

    @Override
    public void show(View view) {
        Page page = view.page();
        if (previous != null && selected(previous.page(), page)) {
            print(view, page.lastSelection(), page.message());
        }
        if (previous == null || previous.state() != view.state()) {
            print(view, "[" + view.state().id() + "]", page.status());
        }
        if (view.state() != State.CALLING
                && !view.alarm().isEmpty()
                && (previous == null || previous.alarm().isEmpty())) {
            print(view, "[ringing]", view.alarm());
        }
        previous = view;
    }

    @Override
    public Optional<String> fault() {
        return Optional.empty();
    }

    @Override
    public void close() {
        printer.shutdown();
        try {
            printer.awaitTermination(5, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private static boolean selected(Page before, Page now) {
        return !now.lastSelection().isEmpty()
                && !(now.lastSelection().equals(before.lastSelection())
                        && now.message().equals(before.message()));
    }

    private void print(View view, String what, String detail) {
        String line = String.format(Locale.ROOT, "%7.1f s  %-11s %s", view.seconds(), what, detail);
        printer.execute(() -> out.println(Lines.printable(line).stripTrailing()));
    }
}
