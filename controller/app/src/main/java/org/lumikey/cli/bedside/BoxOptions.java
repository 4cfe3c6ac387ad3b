package org.lumikey.cli.bedside;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.commons.cli.Options;
import org.lumikey.box.Equipment;
import org.lumikey.box.Setup;
import org.lumikey.choose.Tuning;
import org.lumikey.cli.dispatch.Arguments;
import org.lumikey.cli.dispatch.Console;
import org.lumikey.cli.options.Homes;
import org.lumikey.cli.options.SimulatedDevices;
import org.lumikey.cli.options.Sources;
import org.lumikey.cli.options.TypingOptions;
import org.lumikey.decode.DecoderKind;
import org.lumikey.eeg.ChosenChannels;
import org.lumikey.eeg.EegSource;
import org.lumikey.gaze.GazeSources;
import org.lumikey.replay.Journal;
import org.lumikey.screen.Screens;
import org.lumikey.settings.LedSpec;
import org.lumikey.settings.Settings;
import org.lumikey.settings.SettingsFile;
import org.lumikey.sim.SimulatedUser;
import org.lumikey.source.SourceSpec;
import org.lumikey.spell.Mode;
import org.lumikey.store.PersonStore;
import org.lumikey.store.Profile;
import org.lumikey.view.State;
import org.lumikey.web.Household;
import org.lumikey.wiring.EventLog;
import org.lumikey.wiring.HouseholdRig;
import org.lumikey.wiring.ScreenRig;
import org.lumikey.wiring.Wiring;

/** The options that {@code run} and {@code calibrate} share, resolved against the settings. */
final class BoxOptions {
    private final Arguments arguments;
    private final Console console;
    private final SettingsFile.Loaded loaded;
    private final Sources sources;
    private final double earlierSeconds;

    BoxOptions(Arguments arguments, Console console) {
        this(arguments, console, 0);
    }

    /** For a box that has started afresh, after runs that took so many seconds. */
    BoxOptions(Arguments arguments, Console console, double earlierSeconds) {
        this.earlierSeconds = earlierSeconds;
        this.arguments = arguments;
        this.console = console;
        loaded = new SettingsFile().load(Homes.home(arguments), System.getenv());
        sources = Sources.of(eeg(), arguments, settings().eeg());
        if (fast() && sources.isLive()) {
            throw new IllegalArgumentException("--fast needs a file or sim:TEXT. An amplifier cannot be hurried.");
        }
        // A mistyped name is reported before any device is opened, and so before any fault of a device.
        arguments.text("mode").ifPresent(Mode::named);
        arguments.text("decoder").ifPresent(DecoderKind::named);
        if (onScreen()) {
            arguments.text("mode").map(Mode::named).ifPresent(ScreenRig::check);
        }
    }

    static Options options() {
        Options options = new Options()
                .addOption(Arguments.value("eeg", "SOURCE", String.join(", ", SourceSpec.forms()) + " or a file"))
                .addOption(Arguments.value("leds", "OUTPUT", String.join(", ", LedSpec.FORMS)))
                .addOption(Arguments.value("display", "DEVICE", String.join(", ", Screens.FORMS)))
                .addOption(Arguments.flag("fast", "virtual time, with no sound or web page (files and sim only)"))
                .addOption(Arguments.value("record", "FILE", "record the EEG as BDF+, with a journal beside it"))
                .addOption(Arguments.value("events", "PATH", "write events as lines of JSON (- for standard output)"))
                .addOption(Arguments.value("seed", "N", "who the synthetic user of sim:TEXT is (default 1)"));
        return Homes.options(TypingOptions.options(Sources.options(options)));
    }

    Settings settings() {
        return loaded.settings();
    }

    Sources sources() {
        return sources;
    }

    String eeg() {
        return arguments.text("eeg").orElse(settings().eeg().source());
    }

    boolean fast() {
        return arguments.has("fast");
    }

    boolean realLeds() {
        return leds().equals("pi") || onScreen();
    }

    boolean onScreen() {
        return LedSpec.parse(leds()) instanceof LedSpec.OnScreen;
    }

    /** The journal of the file being played. Real LEDs follow the person in front of them, never a journal. */
    Optional<Path> journal() {
        boolean file = !sources.isLive() && sources.simulatedText().isEmpty() && !realLeds();
        return file ? Optional.of(Journal.beside(Path.of(eeg()))).filter(Files::isRegularFile) : Optional.empty();
    }

    /** What the box starts from, for this person. */
    Setup setup(PersonStore person, State start) throws IOException {
        Profile profile = person.loadProfile();
        Mode mode = TypingOptions.mode(arguments, profile.mode());
        Tuning tuning = TypingOptions.tuning(arguments, settings().typing().tuning(), mode);
        Equipment equipment = realLeds() ? equipment(profile) : Equipment.ALL;
        Optional<String> refusal = equipment.refusal(mode).filter(reason -> mode != profile.mode());
        if (refusal.isPresent()) {
            throw new IllegalArgumentException(
                    refusal.get() + " What is fitted is set by leds.panels, gaze.source and speech.enabled.");
        }
        return new Setup(
                tuning,
                mode,
                profile,
                person.loadPhrases(),
                person.loadText(),
                start,
                realLeds(),
                settings().eeg().photodiode(),
                equipment,
                person.loadLanguage().pack().orElse(null));
    }

    /** Unless the settings list the panels, the one that the person's stored mode uses is taken to be fitted. */
    private Equipment equipment(Profile profile) {
        List<Mode.Panel> listed =
                onScreen() ? ScreenRig.PANELS : settings().leds().panels();
        boolean camera = GazeSources.camera(gaze()).isPresent();
        return new Equipment(
                listed.isEmpty() ? List.of(profile.mode().panel()) : listed,
                camera,
                !camera && !gaze().isEmpty(),
                settings().speech().enabled());
    }

    String gaze() {
        return arguments.text("gaze").orElse(settings().gaze().source());
    }

    /** Opens the LEDs. The caller closes the result. */
    Wiring open() throws IOException {
        return SimulatedDevices.wiring(LedSpec.parse(leds()), settings().leds(), fast(), console);
    }

    /** Connects the source of EEG, and gives the synthetic user if that is what it is. */
    Optional<SimulatedUser> connectEeg(Wiring wiring) throws IOException {
        if (sources.simulatedText().isEmpty()) {
            EegSource source = sources.source(console, wiring.clock()::nanoTime);
            if (!arguments.has("channels") && source instanceof ChosenChannels chosen) {
                chosen.fallBackOnDefault(reason -> {
                    console.warn(reason);
                    wiring.notice(
                            "A channel in the settings is missing, so the usual ones are in use. Ask your engineer.");
                });
            }
            wiring.eeg(source, sources::linkWarning);
            return Optional.empty();
        }
        long seed = arguments.integer("seed", 0, Integer.MAX_VALUE, 1);
        return Optional.of(
                SimulatedDevices.seatUser(wiring, seed, sources.readOptions().channels()));
    }

    /** What the page may manage, and what the command line has put beyond its reach. */
    HouseholdRig household() {
        Set<String> fixed = Map.of("person", "person", "eeg", "eeg.source", "leds", "leds.output").entrySet().stream()
                .filter(option -> arguments.has(option.getKey()))
                .map(Map.Entry::getValue)
                .collect(Collectors.toSet());
        return new HouseholdRig(
                Homes.home(arguments),
                System.getenv(),
                settings(),
                new Household.InUse(eeg(), leds()),
                fixed,
                !arguments.has("record"));
    }

    /** Connects everything that the box gives out, and the recorder last. */
    void connectOutputs(Wiring wiring, Setup setup) throws IOException {
        boolean eventsOnOut = arguments.text("events").filter("-"::equals).isPresent();
        Console screenOutput =
                eventsOnOut || arguments.has("json") ? new Console(console.err(), console.err(), false) : console;
        wiring.display(screenOutput.screen(display(eventsOnOut), settings().display()));
        if (!fast()) {
            wiring.speech(settings().speech());
            wiring.web(settings().web(), Homes.personName(arguments, settings()), setup.equipment());
        }
        loaded.problem().ifPresent(wiring::notice);
        if (arguments.has("events")) {
            wiring.observe(wiring.own(EventLog.open(arguments.required("events"), console.out(), earlierSeconds)));
        }
        if (arguments.has("record")) {
            wiring.record(Path.of(arguments.required("record")), setup);
        }
    }

    /** A file or the synthetic user means a trial at a desk, where the box's own devices are not the default. */
    private boolean atDesk() {
        return fast() || (arguments.has("eeg") && !sources.isLive());
    }

    private String leds() {
        String usual = settings().leds().output();
        return arguments
                .text("leds")
                .orElse(atDesk() && (usual.equals("pi") || usual.equals("screen")) ? "none" : usual);
    }

    private String display(boolean eventsOnOut) {
        String usual = settings().display().device();
        boolean panel = usual.equals(Settings.defaults().display().device()) || usual.equals("ssd1306");
        if (onScreen() && panel) {
            // The page shows the message, and the terminal view would draw over the page's address.
            return arguments.text("display").orElse("none");
        }
        return arguments.text("display").orElse(atDesk() && panel ? (eventsOnOut ? "none" : "terminal") : usual);
    }
}
