package org.lumikey.panel;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;

/** Finds what flashes on a screen, and then reads one pixel of each such patch every millisecond or two. */
final class PixelRecording implements AutoCloseable {
    private static final long PERIOD_NANOS = 1_500_000;

    /** A thread that only sleeps and reads is this late only if the machine itself is held up. */
    private static final long STALL_NANOS = 35_000_000;

    private static final int SMALLEST_KEY_PX = 20;

    /** The light of every key, from 0 to 1, from this time on. */
    record Change(long nanos, double[] light) {}

    /** The bounds of something that flashes. */
    record Patch(int left, int top, int right, int bottom) {
        int width() {
            return right - left + 1;
        }
    }

    private final XvfbScreen screen;
    private final List<Patch> keys;
    private final List<Change> changes = new ArrayList<>();
    private final Thread thread = new Thread(this::record, "pixels");
    private volatile boolean coloured;
    private volatile long stalledNanos;

    PixelRecording(XvfbScreen screen, List<Patch> keys) {
        this.screen = screen;
        this.keys = keys;
        thread.setDaemon(true);
        thread.start();
    }

    /** Watches the whole screen for a moment. Gives the patches that went on and off, in reading order. */
    static List<Patch> flashing(XvfbScreen screen) {
        int[] last = screen.snapshot();
        int[] changeCounts = new int[last.length];
        for (int i = 0; i < 20; i++) {
            LockSupport.parkNanos(35_000_000);
            int[] now = screen.snapshot();
            for (int at = 0; at < now.length; at++) {
                changeCounts[at] += now[at] == last[at] ? 0 : 1;
            }
            last = now;
        }
        List<Patch> patches = new ArrayList<>();
        for (int at = 0; at < changeCounts.length; at++) {
            fill(changeCounts, at)
                    .filter(patch -> patch.width() >= SMALLEST_KEY_PX)
                    .ifPresent(patches::add);
        }
        // A long label cuts a key in two, and the upper part then stands for it.
        return patches.stream()
                .filter(patch -> patches.stream()
                        .noneMatch(upper -> upper.top() < patch.top()
                                && patch.top() - upper.top() < 2 * SMALLEST_KEY_PX
                                && patch.left() <= upper.right()
                                && patch.right() >= upper.left()))
                .sorted(Comparator.comparingInt((Patch patch) -> patch.top()).thenComparingInt(Patch::left))
                .toList();
    }

    /** The changes between two times, after the last one before them. */
    synchronized List<Change> between(long fromNanos, long toNanos) {
        int first = changes.size() - 1;
        while (first > 0 && changes.get(first).nanos() > fromNanos) {
            first--;
        }
        return changes.subList(Math.max(0, first), changes.size()).stream()
                .filter(change -> change.nanos() <= toNanos)
                .toList();
    }

    /** When the keys all went dark, if they are dark now. */
    synchronized Optional<Long> darkSince() {
        return changes.stream()
                .skip(Math.max(0, changes.size() - 1))
                .filter(last -> Arrays.stream(last.light()).allMatch(light -> light == 0))
                .map(Change::nanos)
                .findFirst();
    }

    /** Whether any key was ever anything but grey. */
    boolean sawColour() {
        return coloured;
    }

    /** For how long in all the machine has kept this recording waiting. */
    double stalledSeconds() {
        return stalledNanos / 1e9;
    }

    /** The frequency from 3 to 20 Hz at which a key's light is strongest. */
    static double strongestHz(List<Change> changes, int key) {
        double coarse = strongest(changes, key, 3, 20, 0.04);
        return strongest(changes, key, coarse - 0.04, coarse + 0.04, 0.0005);
    }

    @Override
    public void close() {
        thread.interrupt();
    }

    private static double strongest(List<Change> changes, int key, double from, double to, double step) {
        double best = from;
        double most = 0;
        for (double hz = from; hz <= to; hz += step) {
            double cosine = 0;
            double sine = 0;
            for (int i = 1; i < changes.size(); i++) {
                double rise = changes.get(i).light()[key] - changes.get(i - 1).light()[key];
                if (rise != 0) {
                    double angle = 2
                            * Math.PI
                            * hz
                            * (changes.get(i).nanos() - changes.get(0).nanos())
                            / 1e9;
                    cosine += rise * Math.cos(angle);
                    sine += rise * Math.sin(angle);
                }
            }
            // The transform of the steps, over the frequency, is the transform of the light.
            double amplitude = Math.hypot(cosine, sine) / hz;
            best = amplitude > most ? hz : best;
            most = Math.max(most, amplitude);
        }
        return best;
    }

    private void record() {
        double[] last = null;
        long before = System.nanoTime();
        while (!Thread.currentThread().isInterrupted()) {
            long now = System.nanoTime();
            stalledNanos += now - before > STALL_NANOS ? now - before : 0;
            before = now;
            double[] light = keys.stream().mapToDouble(this::light).toArray();
            if (!Arrays.equals(light, last)) {
                synchronized (this) {
                    changes.add(new Change(now, light));
                }
                last = light;
            }
            LockSupport.parkNanos(PERIOD_NANOS);
        }
    }

    private double light(Patch key) {
        int rgb = screen.pixel(key.left() + 2, key.top() + 2);
        int blue = rgb & 0xFF;
        if (rgb != blue * 0x010101) {
            coloured = true;
        }
        double value = blue / 255.0;
        return value <= 0.04045 ? value / 12.92 : Math.pow((value + 0.055) / 1.055, 2.4);
    }

    /** Clears the connected pixels that changed again and again, and gives their bounds. */
    private static Optional<Patch> fill(int[] changeCounts, int start) {
        if (changeCounts[start] < 3) {
            return Optional.empty();
        }
        int width = XvfbScreen.WIDTH;
        Patch bounds = new Patch(start % width, start / width, start % width, start / width);
        Deque<Integer> open = new ArrayDeque<>(List.of(start));
        while (!open.isEmpty()) {
            int at = open.pop();
            if (at >= 0 && at < changeCounts.length && changeCounts[at] >= 3) {
                changeCounts[at] = 0;
                bounds = new Patch(
                        Math.min(bounds.left(), at % width), bounds.top(),
                        Math.max(bounds.right(), at % width), Math.max(bounds.bottom(), at / width));
                open.addAll(List.of(at - 1, at + 1, at - width, at + width));
            }
        }
        return Optional.of(bounds);
    }
}
