package org.lumikey.cli;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lumikey.box.Devices;
import org.lumikey.box.Input;
import org.lumikey.box.Inputs;
import org.lumikey.box.Loop;
import org.lumikey.box.Setup;
import org.lumikey.box.Storage;
import org.lumikey.box.WatchedSource;
import org.lumikey.eeg.ChannelChoice;
import org.lumikey.eeg.ChosenChannels;
import org.lumikey.eeg.EegSource;
import org.lumikey.gpio.Button;
import org.lumikey.replay.Recorder;
import org.lumikey.screen.Screen;
import org.lumikey.settings.Settings;
import org.lumikey.sim.Person;
import org.lumikey.sim.SimulatedUser;
import org.lumikey.sim.SteppingClock;
import org.lumikey.speech.EspeakVoice;
import org.lumikey.speech.Voice;
import org.lumikey.timing.Flicker;
import org.lumikey.timing.FlickerEngine;
import org.lumikey.timing.NanoClock;
import org.lumikey.timing.SystemNanoClock;
import org.lumikey.timing.VirtualNanoClock;
import org.lumikey.view.Event;
import org.lumikey.view.Observer;
import org.lumikey.web.Dashboard;
import org.lumikey.web.FlickerWatch;
import org.lumikey.web.WebServer;

/**
 * The one place that connects devices to the decision loop, for {@code run}, {@code calibrate} and {@code demo}.
 * Whatever is connected is closed with it, last first.
 */
final class Wiring implements Closeable {
    private static final int MOST_WAITING_INPUTS = 4096;

    private final Console console;
    private final NanoClock clock;
    private final Shutdown shutdown = new Shutdown();
    private final Deque<AutoCloseable> opened = new ArrayDeque<>();
    private final Queue<Input> posted = new ArrayBlockingQueue<>(MOST_WAITING_INPUTS);
    private final List<Supplier<Optional<String>>> faults = new ArrayList<>();
    private NanoClock pace;
    private Flicker flicker;
    private Voice voice = Voice.SILENT;
    private Consumer<Boolean> bell = ringing -> {};
    private Supplier<Optional<String>> gazeFault = Optional::empty;
    private Inputs inputs = samples -> posted.poll();
    private Observer observer = (seconds, event) -> {};
    private @Nullable EegSource source;
    private @Nullable FlickerWatch watch;

    /** Opens the LEDs, dark. With {@code fast}, time is virtual. */
    Wiring(String leds, Settings.Leds settings, boolean fast, Console console) throws IOException {
        this.console = console;
        if (fast) {
            clock = new VirtualNanoClock();
            FlickerEngine engine = new FlickerEngine(clock, own(LedRig.withoutPanel(leds, clock)));
            flicker = engine;
            pace = new SteppingClock(clock, engine);
        } else {
            clock = new SystemNanoClock();
            pace = clock;
            watch = new FlickerWatch(clock, settings.trimPpm());
            flicker = watch.around(connectPanel(own(LedRig.open(leds, settings, console, watch))));
        }
    }

    /** With {@code lenient}, an amplifier that lacks the chosen channels is used anyway, and the box says so. */
    void eeg(Sources sources, boolean lenient) throws IOException {
        EegSource raw = sources.source(console, clock::nanoTime);
        if (lenient && raw instanceof ChosenChannels chosen) {
            chosen.fallBackOnDefault(reason -> {
                console.warn(reason);
                notice("A channel in the settings is missing, so the usual ones are in use. Ask your engineer.");
            });
        }
        faults.add(() -> sources.linkWarning()
                .map(detail -> "The link to the amplifier is poor, so typing may be slow. Ask your engineer."));
        source = own(new WatchedSource(raw, clock));
    }

    /** Seats the synthetic user before the box, as its source of EEG and gaze. */
    SimulatedUser user(long seed, ChannelChoice channels) {
        SimulatedUser user = own(new SimulatedUser(Person.SYNTHETIC, seed, clock));
        source = new ChosenChannels(user, channels, false);
        flicker = user.watching(flicker);
        inputs(user);
        observe(user);
        return user;
    }

    void display(String spec, Settings.Display settings, Console output) {
        Screen screen = own(Screens.open(spec, settings.rotation(), settings.letterHeightPx(), output));
        faults.add(screen::fault);
        observe((seconds, event) -> {
            if (event instanceof Event.Shown shown) {
                screen.show(shown.view());
            }
        });
    }

    void speech(Settings.Speech settings) {
        EspeakVoice espeak = own(EspeakVoice.start(settings));
        voice = espeak;
        faults.add(espeak::fault);
    }

    void web(Settings.Web settings, String person) {
        Dashboard dashboard = new Dashboard(person, this::post);
        if (watch != null) {
            dashboard.watch(watch);
        }
        WebServer server = own(WebServer.start(settings, dashboard));
        server.fault()
                .or(() -> server.url().map(url -> "The page is at " + url))
                .ifPresent(console::warn);
        observe((seconds, event) -> {
            if (event instanceof Event.Shown shown) {
                dashboard.show(shown.view());
                dashboard.notices(currentFaults());
            } else if (event instanceof Event.Sampled sampled) {
                dashboard.samples(sampled.info(), sampled.block());
            } else if (event instanceof Event.Configured configured) {
                dashboard.profile(configured.profile());
                dashboard.phrases(configured.phrases());
            }
        });
    }

    void gaze(String spec, Path personFolder) {
        gazeFault = spec.isEmpty()
                ? () -> Optional.of("No camera or eye tracker is set up. Ask your engineer.")
                : own(GazeSources.open(spec, personFolder, gaze -> post(new Input.Look(gaze))))::fault;
    }

    /** Records from here on, so the source and every input must be connected first. */
    void record(Path path, Setup setup) throws IOException {
        Recorder recorder = own(new Recorder(path, setup, Objects.requireNonNull(source), inputs, console::warn));
        source = recorder;
        inputs = recorder;
        faults.add(recorder::fault);
        observe(recorder);
    }

    /** Has the box announce something that was found wrong at the start. */
    void notice(String text) {
        faults.add(() -> Optional.of(text));
    }

    void inputs(Inputs more) {
        Inputs earlier = inputs;
        inputs = samples -> {
            Input input = earlier.poll(samples);
            return input != null ? input : more.poll(samples);
        };
    }

    void observe(Observer another) {
        observer = observer.and(another);
    }

    /** From any thread. If the loop has stalled so long that its queue is full, the input is dropped. */
    void post(Input input) {
        posted.offer(input);
    }

    <T extends AutoCloseable> T own(T device) {
        opened.push(device);
        return device;
    }

    /** Runs the box until the time is up, the condition fails, the source ends or the process is told to stop. */
    void run(Setup setup, Storage storage, double seconds, BooleanSupplier condition) throws IOException {
        Devices devices = new Devices(flicker, voice, bell, storage, this::currentFaults, gazeFault);
        FaultLog log = new FaultLog(console);
        Loop loop = new Loop(setup, devices, Objects.requireNonNull(source), inputs, pace, observer.and(log));
        SystemdNotifier systemd = own(SystemdNotifier.open(console));
        long start = clock.nanoTime();
        shutdown.arm();
        systemd.ready();
        try {
            loop.runWhile(() -> {
                systemd.alive();
                log.update(currentFaults());
                return !shutdown.isRequested()
                        && (clock.nanoTime() - start) / 1e9 <= seconds
                        && condition.getAsBoolean();
            });
        } finally {
            loop.finish();
        }
    }

    /** Lets the last words be heard, unless the process is being stopped. */
    void finishSpeaking() {
        if (voice instanceof EspeakVoice espeak && !shutdown.isRequested()) {
            espeak.awaitSilence(Duration.ofSeconds(15));
        }
    }

    @Override
    public void close() throws IOException {
        IOException failure = null;
        for (AutoCloseable device : opened) {
            try {
                device.close();
            } catch (Exception e) {
                failure = failure == null ? new IOException(e.getMessage(), e) : failure;
            }
        }
        opened.clear();
        shutdown.release();
        if (failure != null) {
            throw failure;
        }
    }

    private Flicker connectPanel(LedRig rig) {
        rig.onButton(button -> post(button == Button.PRESSED ? Input.Command.BUTTON : Input.Command.BUTTON_HELD));
        AtomicBoolean bellFailed = new AtomicBoolean();
        faults.add(() ->
                Optional.of("The call bell is not working. Ask your engineer.").filter(text -> bellFailed.get()));
        bell = ringing -> {
            try {
                rig.bell(ringing);
                bellFailed.set(false);
            } catch (IOException e) {
                bellFailed.set(true);
            }
        };
        return rig.flicker();
    }

    private List<String> currentFaults() {
        return faults.stream().flatMap(fault -> fault.get().stream()).toList();
    }
}
