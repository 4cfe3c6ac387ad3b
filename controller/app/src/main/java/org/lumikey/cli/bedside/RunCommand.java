package org.lumikey.cli.bedside;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.apache.commons.cli.Options;
import org.lumikey.box.Setup;
import org.lumikey.box.Storage;
import org.lumikey.choose.Tuning;
import org.lumikey.cli.dispatch.Arguments;
import org.lumikey.cli.dispatch.Command;
import org.lumikey.cli.dispatch.Console;
import org.lumikey.cli.options.Homes;
import org.lumikey.decode.DecoderKind;
import org.lumikey.gpio.PiDevices;
import org.lumikey.settings.Settings;
import org.lumikey.settings.SettingsFile;
import org.lumikey.sim.Messages;
import org.lumikey.sim.SimulatedUser;
import org.lumikey.store.FaultHistory;
import org.lumikey.store.Home;
import org.lumikey.store.PersonStore;
import org.lumikey.text.Language;
import org.lumikey.view.Event;
import org.lumikey.view.State;
import org.lumikey.wiring.Restarts;
import org.lumikey.wiring.StartFailureAlarm;
import org.lumikey.wiring.StoredPerson;
import org.lumikey.wiring.Wiring;

/** {@code lumikey run}: the box. */
public final class RunCommand implements Command {
    /** A failure sooner than this will probably come again at the next start. */
    private static final Duration STARTING = Duration.ofMinutes(2);

    private static final String DESKTOP = "A desktop may take the display and the sound. Ask your engineer.";

    @Override
    public Help help() {
        return new Help(
                "run",
                "",
                "Be the box: flicker, decode, type and speak. Options override the settings file.",
                "lumikey run --eeg 'sim:HELLO THERE' --start typing");
    }

    @Override
    public Options options() {
        return BoxOptions.options()
                .addOption(Arguments.value("gaze", "SOURCE", "a camera or eye tracker; see 'lumikey gaze --help'"))
                .addOption(Arguments.value("start", "STATE", "typing or paused, skipping the opening checks"))
                .addOption(Arguments.value("seconds", "N", "stop after this long"));
    }

    @Override
    public int run(Arguments arguments, Console console) throws IOException {
        long began = System.nanoTime();
        try {
            runUntilStopped(arguments, console);
            return 0;
        } catch (IOException | RuntimeException | LinkageError | VirtualMachineError e) {
            if (StartFailureAlarm.isUnattended()) {
                Settings settings = noteAndLoadSettings(e, arguments);
                if (System.nanoTime() - began < STARTING.toNanos()) {
                    console.warn("The box could not start, and will ring for a minute before it stops.");
                    StartFailureAlarm.signal(
                            settings,
                            languageIfKnown(arguments, settings),
                            console.screen(settings.display().device(), settings.display()),
                            console::warn);
                }
            }
            throw e;
        }
    }

    /** The home may be what failed, and the bell must ring all the same. */
    private static Settings noteAndLoadSettings(Throwable failure, Arguments arguments) {
        try {
            Home home = Homes.home(arguments);
            StartFailureAlarm.note(failure, new FaultHistory(home));
            return new SettingsFile().load(home, System.getenv()).settings();
        } catch (RuntimeException e) {
            return Settings.defaults();
        }
    }

    private static Language languageIfKnown(Arguments arguments, Settings settings) {
        try (PersonStore person = Homes.home(arguments).peek(Homes.personName(arguments, settings))) {
            return person.loadLanguage();
        } catch (IOException | RuntimeException e) {
            return Language.ENGLISH;
        }
    }

    /** A change on the page ends one run of the box and begins the next. */
    private static void runUntilStopped(Arguments arguments, Console console) throws IOException {
        Restarts restarts = new Restarts(Homes.home(arguments), System.getenv());
        for (boolean again = true; again; ) {
            try {
                runBox(arguments, console, restarts);
                again = restarts.proceed();
            } catch (IOException | RuntimeException e) {
                if (!restarts.retreat(e)) {
                    throw e;
                }
            }
        }
    }

    private static void runBox(Arguments arguments, Console console, Restarts restarts) throws IOException {
        BoxOptions options = new BoxOptions(arguments, console, restarts.earlierSeconds());
        double seconds =
                arguments.number("seconds", 0.001, 1e9).orElse(Double.POSITIVE_INFINITY) - restarts.earlierSeconds();
        Optional<State> start = arguments.text("start").map(RunCommand::startState);
        try (Wiring wiring = options.open()) {
            Optional<Path> journal = options.journal();
            if (journal.isPresent()) {
                new Replay(options, arguments, console).run(wiring, journal.get(), start, seconds);
            } else {
                serve(wiring, options, arguments, start.orElse(State.SELF_CHECK), seconds, restarts);
            }
        }
    }

    private static void serve(
            Wiring wiring, BoxOptions options, Arguments arguments, State start, double seconds, Restarts restarts)
            throws IOException {
        Optional<SimulatedUser> user = options.connectEeg(wiring);
        PersonStore person =
                wiring.own(Homes.home(arguments).openEvenIfReadOnly(Homes.personName(arguments, options.settings())));
        Setup setup = withTrainedDecoder(options.setup(person, start), arguments, wiring);
        person.notices().forEach(wiring::notice);
        List<String> messages =
                Messages.of(options.sources().simulatedText().orElse(""), setup.mode(), setup.language(), wiring::warn);
        user.ifPresent(synthetic -> synthetic.want(messages));
        if (user.isEmpty() || arguments.has("gaze")) {
            wiring.gaze(options.gaze(), person.folder());
        }
        if (!options.fast()) {
            options.household().connect(wiring, person, restarts);
        }
        options.connectOutputs(wiring, setup);
        if (options.sources().isLive()) {
            wiring.keepFaults(new FaultHistory(Homes.home(arguments)));
            PiDevices.SYSTEM.desktopProblem().ifPresent(problem -> wiring.notice(DESKTOP));
        }
        Storage storage =
                options.sources().isLive() ? StoredPerson.of(person) : StoredPerson.forTrial(person, setup.profile());
        if (user.isPresent() && options.fast() && Double.isInfinite(seconds)) {
            double patience = 180 + 60.0 * String.join("", messages).length();
            wiring.run(setup, storage, patience, untilAtRest(wiring, user.get(), messages.size()));
        } else {
            wiring.run(setup, storage, seconds, () -> !restarts.isDue());
        }
    }

    private static State startState(String name) {
        return Stream.of(State.TYPING, State.PAUSED)
                .filter(state -> state.id().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("--start takes typing or paused, not '" + name + "'."));
    }

    /** A setting that asks for a decoder before it is trained must not leave the patient without a box. */
    private static Setup withTrainedDecoder(Setup setup, Arguments arguments, Wiring wiring) {
        Tuning tuning = setup.tuning();
        String id = tuning.decoder().id();
        if (!tuning.decoder().needsTraining() || setup.profile().training().containsKey(id)) {
            return setup;
        }
        if (arguments.has("decoder")) {
            throw new IllegalArgumentException(
                    id + " has not been trained. Run 'lumikey calibrate --decoder " + id + "'.");
        }
        wiring.notice("The chosen decoder has not been trained, so the usual one is in use. Ask your engineer.");
        return setup.with(tuning.withDecoder(DecoderKind.BAYES, tuning.windowSeconds()), setup.mode(), setup.start());
    }

    /** Virtual time would run for ever, so it ends when the user has finished and the box has paused. */
    private static BooleanSupplier untilAtRest(Wiring wiring, SimulatedUser user, int messages) {
        AtomicBoolean paused = new AtomicBoolean();
        wiring.observe((seconds, event) -> {
            if (event instanceof Event.Entered entered) {
                paused.set(entered.state() == State.PAUSED);
            }
        });
        return () -> user.finished() < messages || !paused.get();
    }
}
