package org.lumikey.speech;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.TimeUnit;
import org.lumikey.speech.Voice.Tone;

/**
 * The sounds not yet heard, in order. Feedback on a selection gives way to feedback on the next, so the voice does not
 * fall behind a quick typist. Messages give way to nothing. Any thread adds and one thread takes.
 */
final class SoundQueue {
    /** Far more than anyone can type while the voice works; a run in virtual time can reach it. */
    static final int MOST_SOUNDS = 1000;

    private final Deque<Sound> waiting = new ArrayDeque<>();
    private boolean sounding;

    /** Returns false if the queue is full. */
    synchronized boolean add(Sound sound) {
        waiting.removeIf(earlier -> supersedes(sound, earlier));
        if (waiting.size() >= MOST_SOUNDS) {
            return false;
        }
        waiting.add(sound);
        notifyAll();
        return true;
    }

    /** Marks the last sound as finished, and waits for the next. */
    synchronized Sound next() throws InterruptedException {
        sounding = false;
        notifyAll();
        while (waiting.isEmpty()) {
            wait();
        }
        sounding = true;
        return waiting.remove();
    }

    /** Returns whether everything was heard in time. */
    synchronized boolean awaitSilence(Duration patience) throws InterruptedException {
        long deadlineNanos = System.nanoTime() + patience.toNanos();
        while (sounding || !waiting.isEmpty()) {
            long leftNanos = deadlineNanos - System.nanoTime();
            if (leftNanos <= 0) {
                return false;
            }
            TimeUnit.NANOSECONDS.timedWait(this, leftNanos);
        }
        return true;
    }

    private static boolean supersedes(Sound later, Sound earlier) {
        if (earlier instanceof Sound.Echo) {
            return later instanceof Sound.Echo || isVerdict(later);
        }
        return earlier instanceof Sound.Signal && (earlier.equals(later) || (isVerdict(earlier) && isVerdict(later)));
    }

    private static boolean isVerdict(Sound sound) {
        return sound instanceof Sound.Signal signal
                && (signal.tone() == Tone.SELECTED || signal.tone() == Tone.REJECTED);
    }
}
