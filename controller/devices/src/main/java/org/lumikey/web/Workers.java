package org.lumikey.web;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.Executor;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

/**
 * Runs each exchange on a thread of its own, for a limited time. The JDK's server reads and writes on these threads,
 * so a fixed pool could be filled by clients that stall. Here a newcomer evicts the oldest instead: interrupting a
 * thread closes the channel that it is waiting on.
 */
final class Workers implements Executor, AutoCloseable {
    static final int MOST = 32;

    private final Duration patience;
    private final Deque<Thread> running = new ArrayDeque<>();
    private final ScheduledExecutorService timer = new ScheduledThreadPoolExecutor(1, Workers::thread);

    Workers(Duration patience) {
        this.patience = patience;
    }

    @Override
    @SuppressWarnings("FutureReturnValueIgnored") // Interrupting cannot fail, and does nothing to a finished thread.
    public synchronized void execute(Runnable exchange) {
        running.removeIf(thread -> !thread.isAlive());
        if (running.size() >= MOST) {
            running.remove().interrupt();
        }
        Thread thread = thread(exchange);
        running.add(thread);
        thread.start();
        timer.schedule(thread::interrupt, patience.toMillis(), TimeUnit.MILLISECONDS);
    }

    @Override
    public synchronized void close() {
        timer.shutdownNow();
        running.forEach(Thread::interrupt);
    }

    private static Thread thread(Runnable work) {
        Thread thread = new Thread(work, "web");
        thread.setDaemon(true);
        return thread;
    }
}
