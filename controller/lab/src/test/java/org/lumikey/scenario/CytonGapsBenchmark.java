package org.lumikey.scenario;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.BooleanSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lumikey.box.Devices;
import org.lumikey.box.Input;
import org.lumikey.box.Loop;
import org.lumikey.box.Setup;
import org.lumikey.box.WatchedSource;
import org.lumikey.choose.Tuning;
import org.lumikey.eeg.EegEvent;
import org.lumikey.eeg.EegSource;
import org.lumikey.eeg.SampleBlock;
import org.lumikey.eeg.serial.CytonEmulator;
import org.lumikey.eeg.serial.CytonOptions;
import org.lumikey.eeg.serial.EmulatedPort;
import org.lumikey.eeg.serial.Emulator;
import org.lumikey.eeg.serial.SerialSource;
import org.lumikey.sim.Errands;
import org.lumikey.sim.Person;
import org.lumikey.sim.SimulatedUser;
import org.lumikey.spell.Mode;
import org.lumikey.store.Profile;
import org.lumikey.testing.Needs;
import org.lumikey.timing.Flicker;
import org.lumikey.timing.FlickerEngine;
import org.lumikey.timing.FlickerPlan;
import org.lumikey.timing.NanoClock;
import org.lumikey.timing.NoLedOutput;
import org.lumikey.timing.SystemNanoClock;
import org.lumikey.view.Event;
import org.lumikey.view.State;

/**
 * Times calls in real time through an emulated Cyton on a pseudo-terminal, with a sound link and with 0.16 s lost every
 * 3 s. The users are replayed from recordings. Usage: {@code tools/bench CytonGapsBenchmark [CALLS]}. The exit
 * status is 1 if the gaps make anyone's calls take over twice as long.
 */
public final class CytonGapsBenchmark {
    private static final List<String> PEOPLE = List.of("subject1.edf", "subject3.edf", "subject4.edf");
    private static final double REST_SECONDS = 12;
    private static final double PATIENCE_SECONDS = 60;

    private final NanoClock clock = new SystemNanoClock();
    private final SimulatedUser user;
    private final Deque<Input> caregiver = new ArrayDeque<>();
    private final List<double[]> eeg = new ArrayList<>();
    private EegEvent.Started stream;
    private State state;

    private CytonGapsBenchmark(String recording) throws IOException {
        user = new SimulatedUser(Person.replayed(Needs.data("led-5to8hz").resolve(recording)), 1, clock);
    }

    public static void main(String[] args) throws InterruptedException, ExecutionException {
        int calls = args.length > 0 ? Integer.parseInt(args[0]) : 12;
        ExecutorService rooms = Executors.newCachedThreadPool();
        List<Future<double[]>> seconds = new ArrayList<>();
        for (String person : PEOPLE) {
            for (EegFault link : List.of(EegFault.NONE, EegFault.SHORT_GAPS)) {
                Callable<double[]> room = () -> new CytonGapsBenchmark(person).timeCalls(link, calls);
                seconds.add(rooms.submit(room));
            }
        }
        rooms.shutdown();
        boolean met = true;
        for (int i = 0; i < PEOPLE.size(); i++) {
            double[] usual = seconds.get(2 * i).get();
            double[] gappy = seconds.get(2 * i + 1).get();
            System.out.println(PEOPLE.get(i) + ": " + describe(usual) + "; with gaps " + describe(gappy));
            met &= mean(gappy) <= 2 * mean(usual) && mean(gappy) < PATIENCE_SECONDS;
        }
        System.exit(met ? 0 : 1);
    }

    private static double mean(double[] seconds) {
        return DoubleStream.of(seconds).average().orElseThrow();
    }

    private static String describe(double[] seconds) {
        long missed = DoubleStream.of(seconds)
                .filter(each -> each >= PATIENCE_SECONDS)
                .count();
        return String.format(Locale.ROOT, "%.1f s a call, %d of %d missed", mean(seconds), missed, seconds.length);
    }

    /** A call that never gets through counts as a minute. */
    private double[] timeCalls(EegFault link, int calls) throws IOException {
        stream = (EegEvent.Started) user.poll();
        Path folder = Files.createTempDirectory("lumikey-cyton");
        Flicker leds = lockedOnUser(user.watching(new FlickerEngine(clock, new NoLedOutput())));
        try (EmulatedPort port = EmulatedPort.open(folder.resolve("port"), radio(link), EmulatedPort.Faults.NONE);
                EegSource cyton =
                        new WatchedSource(SerialSource.cyton(port.path().toString(), CytonOptions.DEFAULT), clock)) {
            Setup setup = Setup.simulated(Tuning.defaults(), Mode.QWERTY, Profile.fresh(), State.PAUSED);
            Loop loop = new Loop(setup, Devices.only(leds), cyton, samples -> caregiver.poll(), clock, this::observe);
            double[] seconds = new double[calls];
            for (int call = 0; call < calls; call++) {
                secondsUntil(loop, REST_SECONDS + 0.37 * call, () -> false);
                synchronized (user) {
                    Errands.call(user);
                }
                seconds[call] = secondsUntil(loop, PATIENCE_SECONDS, () -> state == State.CALLING);
                caregiver.addAll(List.of(Input.Command.ACKNOWLEDGE, Input.Command.PAUSE));
            }
            return seconds;
        } finally {
            Files.deleteIfExists(folder);
        }
    }

    private double secondsUntil(Loop loop, double most, BooleanSupplier done) throws IOException {
        long start = clock.nanoTime();
        loop.runWhile(() -> (clock.nanoTime() - start) / 1e9 < most && !done.getAsBoolean());
        return (clock.nanoTime() - start) / 1e9;
    }

    private void observe(double seconds, Event event) {
        state = event instanceof Event.Entered entered ? entered.state() : state;
        synchronized (user) {
            user.observe(seconds, event);
        }
    }

    private Emulator radio(EegFault link) {
        CytonEmulator board = new CytonEmulator(this::microvoltsAt);
        return new Emulator() {
            @Override
            public double packetsPerSecond() {
                return board.packetsPerSecond();
            }

            @Override
            public byte[] packet(long nanos) {
                byte[] packet = board.packet(nanos);
                return link.loses((nanos - stream.originNanos()) / 1e9, 3) ? new byte[0] : packet;
            }

            @Override
            public String receive(int command) {
                return board.receive(command);
            }

            @Override
            public void restart() {
                board.restart();
            }
        };
    }

    /** The user's EEG one sample earlier, interpolated to the board's rate. Called on the emulator's thread. */
    private double[] microvoltsAt(long nanos) {
        synchronized (user) {
            if (user.poll() instanceof SampleBlock block) {
                for (int i = 0; i < block.length(); i++) {
                    int sample = i;
                    eeg.add(Stream.of(block.microvolts())
                            .mapToDouble(channel -> channel[sample])
                            .toArray());
                }
            }
        }
        double position =
                Math.max(0, (nanos - stream.originNanos()) / 1e9 * stream.info().rate() - 1);
        double[] before = eeg.get(Math.min((int) position, eeg.size() - 1));
        double[] after = eeg.get(Math.min((int) position + 1, eeg.size() - 1));
        return IntStream.range(0, before.length)
                .mapToDouble(c -> before[c] + position % 1 * (after[c] - before[c]))
                .toArray();
    }

    private Flicker lockedOnUser(Flicker leds) {
        return new Flicker() {
            @Override
            public void show(FlickerPlan plan, long onsetNanos) {
                synchronized (user) {
                    leds.show(plan, onsetNanos);
                }
            }

            @Override
            public void renew() {
                synchronized (user) {
                    leds.renew();
                }
            }

            @Override
            public void setBrightness(int percent) {
                leds.setBrightness(percent);
            }

            @Override
            public Optional<String> fault() {
                return leds.fault();
            }
        };
    }
}
