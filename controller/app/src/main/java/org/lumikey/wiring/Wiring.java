package org.lumikey.wiring;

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
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.lumikey.box.Devices;
import org.lumikey.box.Equipment;
import org.lumikey.box.Input;
import org.lumikey.box.Inputs;
import org.lumikey.box.Loop;
import org.lumikey.box.Setup;
import org.lumikey.box.Storage;
import org.lumikey.box.WatchedSource;
import org.lumikey.eeg.EegSource;
import org.lumikey.gaze.GazeSources;
import org.lumikey.gpio.Button;
import org.lumikey.panel.ScreenPanel;
import org.lumikey.replay.Recorder;
import org.lumikey.screen.Invitation;
import org.lumikey.screen.Screen;
import org.lumikey.settings.LedSpec;
import org.lumikey.settings.Settings;
import org.lumikey.speech.EspeakVoice;
import org.lumikey.speech.Voice;
import org.lumikey.spell.Gaze;
import org.lumikey.store.FaultHistory;
import org.lumikey.systemd.SystemdNotifier;
import org.lumikey.text.Language;
import org.lumikey.timing.Flicker;
import org.lumikey.timing.FlickerEngine;
import org.lumikey.timing.NanoClock;
import org.lumikey.timing.SystemNanoClock;
import org.lumikey.timing.VirtualNanoClock;
import org.lumikey.view.Event;
import org.lumikey.view.Observer;
import org.lumikey.web.Dashboard;
import org.lumikey.web.FlickerWatch;
import org.lumikey.web.Household;
import org.lumikey.web.WebServer;

/**
 * The one place that connects devices to the decision loop, for {@code run}, {@code calibrate} and {@code demo}.
 * Whatever is connected is closed with it, last first.
 */
public final class Wiring implements Closeable {
    private static final int MOST_WAITING_INPUTS = 4096;

    private final Consumer<String> warnings;
    private final NanoClock clock;
    private final ShutdownRequest shutdown = new ShutdownRequest();
    private final Deque<AutoCloseable> opened = new ArrayDeque<>();
    private final Queue<Input> posted = new ArrayBlockingQueue<>(MOST_WAITING_INPUTS);
    private final List<Supplier<Optional<String>>> faults = new ArrayList<>();
    private final List<Consumer<Language>> languageUsers = new ArrayList<>();
    private final NanoClock pace;
    private Flicker flicker;
    private Voice voice = Voice.SILENT;
    private Consumer<Boolean> bell = ringing -> {};
    private Supplier<Optional<String>> gazeFault = Optional::empty;
    private Supplier<Optional<String>> eegLoss = Optional::empty;
    private Screen display = Screen.none();
    private Runnable beforeButton = () -> {};
    private Inputs inputs = samples -> takePosted();
    private Observer observer = (seconds, event) -> {};
    private boolean replaying;
    private @Nullable EegSource source;
    private @Nullable FlickerWatch watch;
    private @Nullable ScreenRig screenRig;
    private @Nullable FaultHistory faultHistory;
    private @Nullable Household household;
    private @Nullable Restarts restarts;

    /** Opens the LEDs, dark, on the real clock. */
    public Wiring(LedSpec leds, Settings.Leds settings, Consumer<String> warnings) throws IOException {
        this.warnings = warnings;
        clock = new SystemNanoClock();
        pace = clock;
        if (leds instanceof LedSpec.OnScreen) {
            screenRig = new ScreenRig(clock);
            flicker = screenRig.panel();
            inputs(screenRig.panel());
            observe(screenRig);
        } else {
            watch = new FlickerWatch(clock, settings.trimPpm());
            flicker = watch.around(connectPanel(own(LedRig.open(leds, settings, warnings, watch))));
        }
    }

    /**
     * Opens the LEDs, dark, in virtual time.
     *
     * @param pacer makes the clock that the loop sleeps on, which must move the LEDs on as it does
     */
    public Wiring(LedSpec leds, BiFunction<NanoClock, FlickerEngine, NanoClock> pacer, Consumer<String> warnings) {
        this.warnings = warnings;
        clock = new VirtualNanoClock();
        FlickerEngine engine = new FlickerEngine(clock, own(LedRig.withoutPanel(leds, clock)));
        flicker = engine;
        pace = pacer.apply(clock, engine);
    }

    /** The clock that the LEDs keep, by which a source must time its samples. */
    public NanoClock clock() {
        return clock;
    }

    /** Connects an amplifier or a recording, and watches it for silence. */
    public void eeg(EegSource eeg, Supplier<Optional<String>> linkWarning) {
        faults.add(() -> linkWarning
                .get()
                .map(detail -> "The link to the amplifier is poor, so typing may be slow. Ask your engineer."));
        LossNotingSource watched = own(new LossNotingSource(new WatchedSource(eeg, clock)));
        source = watched;
        eegLoss = watched::loss;
    }

    /**
     * Connects a source that makes its EEG from what the LEDs do.
     *
     * @param watcher wraps the LEDs, so as to see them
     */
    public void closedLoop(EegSource eeg, UnaryOperator<Flicker> watcher) {
        source = eeg;
        flicker = watcher.apply(flicker);
    }

    public void display(Screen screen) {
        display = own(screen);
        faults.add(screen::fault);
        onLanguage(language -> screen.use(language.texts()));
        observe((seconds, event) -> {
            if (event instanceof Event.Shown shown) {
                screen.show(shown.view());
            }
        });
    }

    public void speech(Settings.Speech settings) {
        EspeakVoice espeak = own(EspeakVoice.start(settings));
        voice = espeak;
        faults.add(espeak::fault);
        onLanguage(espeak::use);
    }

    public void web(Settings.Web settings, String person, Equipment equipment) {
        Dashboard dashboard = new Dashboard(person, this::post);
        dashboard.equipment(equipment);
        onLanguage(dashboard::language);
        if (watch != null) {
            dashboard.watch(watch);
        }
        if (household != null) {
            dashboard.household(household);
        }
        Settings.Web where = restarts == null ? settings : restarts.onSamePort(settings);
        WebServer server =
                own(screenRig == null ? WebServer.start(where, dashboard) : screenRig.serve(where, dashboard));
        if (restarts != null) {
            restarts.notePort(server.port());
        }
        Consumer<String> announce = restarts == null ? warnings : restarts.onlyOnce(warnings);
        server.fault()
                .or(() -> server.url().map(url -> "The page is at " + url))
                .ifPresent(announce);
        if (screenRig != null) {
            announce.accept(ScreenRig.invitation(server));
        }
        observe((seconds, event) -> {
            if (event instanceof Event.Shown shown) {
                dashboard.show(shown.view());
                dashboard.notices(currentFaults());
                dashboard.eegLoss(eegLoss.get());
            } else if (event instanceof Event.Sampled sampled) {
                dashboard.samples(sampled.info(), sampled.block());
            } else if (event instanceof Event.Configured configured) {
                dashboard.profile(configured.profile());
                dashboard.phrases(configured.phrases());
            } else if (event instanceof Event.Calibrated calibrated) {
                dashboard.calibrated(calibrated);
            }
        });
    }

    /** Lets the page that is connected next manage the home. */
    void manage(Household managed, Restarts between) {
        household = managed;
        restarts = between;
    }

    void invite(Optional<Invitation> invitation) {
        display.invite(invitation);
    }

    Voice voice() {
        return voice;
    }

    void watchForFault(Supplier<Optional<String>> fault) {
        faults.add(fault);
    }

    /** Runs this on the decision thread, just before the box is given each press of its button. */
    void beforeButton(Runnable action) {
        beforeButton = action;
    }

    private @Nullable Input takePosted() {
        Input input = posted.poll();
        if (input == Input.Command.BUTTON) {
            beforeButton.run();
        }
        return input;
    }

    public void gaze(String spec, Path personFolder) {
        gazeFault = spec.isEmpty()
                ? () -> Optional.of("No camera or eye tracker is set up. Ask your engineer.")
                : own(GazeSources.open(spec, personFolder, this::look))::fault;
    }

    private void look(Gaze seen) {
        (screenRig == null ? Optional.of(seen) : ScreenPanel.onKeys(seen))
                .ifPresent(gaze -> post(new Input.Look(gaze)));
    }

    /** Records from here on, so the source and every input must be connected first. */
    public void record(Path path, Setup setup) throws IOException {
        Recorder recorder = own(new Recorder(path, setup, Objects.requireNonNull(source), inputs, warnings));
        source = recorder;
        inputs = recorder;
        faults.add(recorder::fault);
        observe(recorder);
    }

    /** Keeps faults on the card as well as warning of them. */
    public void keepFaults(FaultHistory history) {
        faultHistory = history;
    }

    /** Tells whoever started the box. */
    public void warn(String text) {
        warnings.accept(text);
    }

    /** Has the box announce something that was found wrong at the start. */
    public void notice(String text) {
        faults.add(() -> Optional.of(text));
    }

    /** Takes the inputs of a recorded run, which include when its voice was speaking. */
    public void replay(Inputs journal) {
        replaying = true;
        inputs(journal);
    }

    public void inputs(Inputs more) {
        Inputs earlier = inputs;
        inputs = samples -> {
            Input input = earlier.poll(samples);
            return input != null ? input : more.poll(samples);
        };
    }

    /** Tells a device the person's language when the box starts. */
    public void onLanguage(Consumer<Language> user) {
        languageUsers.add(user);
    }

    public void observe(Observer another) {
        observer = observer.and(another);
    }

    /** From any thread. If the loop has stalled so long that its queue is full, the input is dropped. */
    public void post(Input input) {
        posted.offer(input);
    }

    public <T extends AutoCloseable> T own(T device) {
        opened.push(device);
        return device;
    }

    /** Runs the box until the time is up, the condition fails, the source ends or the process is told to stop. */
    public void run(Setup setup, Storage storage, double seconds, BooleanSupplier condition) throws IOException {
        Language language = setup.language();
        languageUsers.forEach(user -> user.accept(language));
        Voice speaker = replaying ? voice.speakingWhen(() -> false) : voice;
        Devices devices = new Devices(flicker, speaker, bell, storage, this::currentFaults, gazeFault);
        FaultLog log = own(new FaultLog(warnings, faultHistory));
        Loop loop = new Loop(setup, devices, Objects.requireNonNull(source), inputs, pace, observer.and(log));
        SystemdNotifier systemd = own(SystemdNotifier.open(warnings));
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
    public void finishSpeaking() {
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
