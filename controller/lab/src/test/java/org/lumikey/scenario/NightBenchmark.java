package org.lumikey.scenario;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import org.lumikey.choose.Tuning;
import org.lumikey.sim.Errands;
import org.lumikey.sim.Person;
import org.lumikey.sim.Simulation;
import org.lumikey.spell.Mode;
import org.lumikey.store.Profile;
import org.lumikey.view.State;

/**
 * Long runs of the whole box in virtual time: a day of rest and a day of faults.
 * Usage: {@code tools/bench NightBenchmark}. The exit status is 1 if a target is missed.
 */
public final class NightBenchmark {
    private static final int HOURS = 24;
    private static final String SECRET = "XYLOPHONE";

    private NightBenchmark() {}

    public static void main(String[] args) {
        boolean met = restingDay() & faultyDay();
        System.exit(met ? 0 : 1);
    }

    private static boolean restingDay() {
        int mistakes = 0;
        for (boolean calibrated : List.of(false, true)) {
            Simulation simulation = new Simulation(
                    Person.SYNTHETIC, Mode.QWERTY, Tuning.defaults(), Profile.fresh(), calibrated ? 2 : 1);
            if (calibrated) {
                simulation.calibrate();
            }
            mistakes += simulation.rest(HOURS / 2.0 * 3600);
        }
        System.out.println(
                mistakes + " false wakes or calls in " + HOURS + " synthetic hours, half of them calibrated");
        return mistakes == 0;
    }

    /** Every hour: a message, the dongle pulled, an electrode lost, a full disk, a failed panel and a call. */
    private static boolean faultyDay() {
        PrintStream out = System.out;
        PrintStream err = System.err;
        ByteArrayOutputStream log = new ByteArrayOutputStream();
        System.setOut(new PrintStream(log));
        System.setErr(new PrintStream(log));
        Bedroom room = Bedroom.paused();
        long[] heap = new long[HOURS];
        try {
            for (int hour = 0; hour < HOURS; hour++) {
                faultyHour(room);
                room.forget();
                heap[hour] = liveBytes();
            }
        } finally {
            System.setOut(out);
            System.setErr(err);
        }
        boolean leaked =
                log.toString(StandardCharsets.UTF_8).toUpperCase(Locale.ROOT).contains(SECRET);
        out.printf(
                Locale.ROOT,
                "Heap with faults: %.1f MB after 3 hours, %.1f MB after %d; typed text in the log: %s%n",
                heap[2] / 1e6,
                heap[HOURS - 1] / 1e6,
                HOURS,
                leaked ? "yes" : "no");
        return heap[HOURS - 1] < heap[2] + 1e6 && !leaked;
    }

    /** The serial collector leaves dead objects in place in three full collections out of four. */
    private static long liveBytes() {
        long least = Long.MAX_VALUE;
        for (int collection = 0; collection < 4; collection++) {
            System.gc();
            least = Math.min(
                    least,
                    ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed());
        }
        return least;
    }

    private static void faultyHour(Bedroom room) {
        double end = room.view.seconds() + 3600;
        room.disk.full = true;
        room.patientTypes(SECRET + " PLEASE", "A");
        room.disk.full = false;
        room.amplifier.unplug();
        room.within(30, () -> room.bell);
        room.amplifier.plugIn();
        room.amplifier.fallsOff("Oz");
        room.pass(300);
        room.amplifier.putElectrodesBack();
        room.panel.broken = true;
        room.pass(10);
        room.panel.broken = false;
        room.within(600, State.PAUSED);
        Errands.call(room.patient);
        room.within(90, State.CALLING);
        room.pressButton();
        room.pass(end - room.view.seconds());
    }
}
