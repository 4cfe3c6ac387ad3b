package org.lumikey.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.LongSupplier;
import org.apache.commons.cli.Options;
import org.jspecify.annotations.Nullable;
import org.lumikey.eeg.ChannelChoice;
import org.lumikey.eeg.ChosenChannels;
import org.lumikey.eeg.EegSource;
import org.lumikey.eeg.file.LiveRecording;
import org.lumikey.eeg.file.ReadOptions;
import org.lumikey.eeg.file.Recording;
import org.lumikey.eeg.file.RecordingSource;
import org.lumikey.eeg.file.Recordings;
import org.lumikey.eeg.live.LinkHealth;
import org.lumikey.eeg.live.LiveSource;
import org.lumikey.eeg.lsl.LslSource;
import org.lumikey.eeg.serial.CytonImpedance;
import org.lumikey.eeg.serial.CytonOptions;
import org.lumikey.eeg.serial.SerialSource;
import org.lumikey.settings.Settings;
import org.lumikey.sim.SyntheticRecording;

/** A SOURCE from the command line or the settings, with its channels and rate, and how to open it. */
final class Sources {
    private static final Set<String> AMPLIFIERS = Set.of("cyton", "lsl", "p2", "lxsdf");
    private static final String SIMULATED = "sim";

    /** Outlasts a Cyton's handshake and a search for LSL streams. */
    private static final Duration PATIENCE = Duration.ofSeconds(8);

    private final String text;
    private final String kind;
    private final String detail;
    private final ReadOptions options;
    private final Settings.Eeg settings;
    private @Nullable LiveSource opened;

    private Sources(String text, ReadOptions options, Settings.Eeg settings) {
        if (text.isBlank()) {
            throw new IllegalArgumentException("The source is empty. Name a file, cyton, lsl or sim:TEXT.");
        }
        String[] parts = text.split(":", 2);
        this.text = text;
        this.kind = parts[0].toLowerCase(Locale.ROOT);
        this.detail = parts.length == 2 ? parts[1] : "";
        this.options = options;
        this.settings = settings;
    }

    /** Adds {@code --channels} and {@code --rate}. */
    static Options options(Options options) {
        return options.addOption(Arguments.value(
                        "channels", "LIST", "names, numbers from 1, or all (default: the back of the head, else all)"))
                .addOption(Arguments.value("rate", "HZ", "samples a second, for a source that does not say"));
    }

    /** For a command that reads no settings file. */
    static Sources of(String source, Arguments arguments) {
        return of(source, arguments, Settings.defaults().eeg());
    }

    /** For a command that runs once: an amplifier is set up as the settings say, and a file owes them nothing. */
    static Sources of(String source, Arguments arguments, Console console) {
        Sources plain = of(source, arguments);
        return plain.isLive()
                ? of(
                        source,
                        arguments,
                        Homes.settings(arguments, console).settings().eeg())
                : plain;
    }

    /** The options override the settings. */
    static Sources of(String source, Arguments arguments, Settings.Eeg settings) {
        OptionalDouble rate = arguments.number("rate", 0.01, 100_000);
        if (rate.isEmpty() && settings.rate() != null) {
            rate = OptionalDouble.of(settings.rate());
        }
        ChannelChoice channels = ChannelChoice.parse(arguments.text("channels").orElse(settings.channels()));
        return new Sources(source, new ReadOptions(channels, rate), settings);
    }

    /** Whether it is an amplifier, which cannot be hurried and has no end. */
    boolean isLive() {
        return AMPLIFIERS.contains(kind);
    }

    /** What the synthetic user of {@code sim:TEXT} wants to type; empty for any other source. */
    Optional<String> simulatedText() {
        return kind.equals(SIMULATED) ? Optional.of(detail) : Optional.empty();
    }

    /** The channels and rate asked for, which also suit other files in the same command. */
    ReadOptions readOptions() {
        return options;
    }

    /**
     * Opens any source for a command that runs once, and prints its warnings. An amplifier that does not start, or
     * stays away, ends the command with its advice.
     *
     * @param liveSeconds how long to read an amplifier, which may be infinite; other sources are given whole
     */
    Recording recording(Console console, double liveSeconds) throws IOException {
        if (isLive()) {
            EegSource chosen = new ChosenChannels(amplifier(), options.channels(), false);
            return LiveRecording.open(chosen, liveSeconds, PATIENCE, console::warn);
        }
        if (kind.equals(SIMULATED)) {
            return SyntheticRecording.typing(detail, options.channels());
        }
        return announced(Recordings.open(file(), options), console);
    }

    /**
     * Opens the source for the box, with any photodiode after the chosen channels. An amplifier is tried for ever and
     * keeps the time of {@link System#nanoTime}; a file is played by the clock given.
     */
    EegSource source(Console console, LongSupplier nanoClock) throws IOException {
        return isLive()
                ? new ChosenChannels(amplifier(), options.channels(), true)
                : new RecordingSource(announced(Recordings.openForReplay(file(), options), console), nanoClock);
    }

    /** The worst thing about the link to the amplifier that was opened, if it is bad enough to slow typing. */
    Optional<String> linkWarning() {
        return Optional.ofNullable(opened).flatMap(LiveSource::health).flatMap(LinkHealth::warning);
    }

    /** Measures every electrode of a Cyton in turn. */
    void measureImpedance(CytonImpedance.Listener listener) throws IOException {
        if (!kind.equals("cyton")) {
            throw new IllegalArgumentException("Only a Cyton can measure impedance. Use cyton or cyton:PORT.");
        }
        CytonImpedance.measure(detail, cytonOptions(), listener);
    }

    private static Recording announced(Recording recording, Console console) {
        recording.warnings().forEach(console::warn);
        return recording;
    }

    private Path file() {
        Path path = Path.of(text);
        if (text.matches("\\w+:.*") && Files.notExists(path)) {
            throw new IllegalArgumentException("'" + text + "' is neither a file nor a known source. Use a file, "
                    + "cyton, cyton:PORT, lsl, lsl:NAME, p2:PORT, lxsdf:PORT or sim:TEXT.");
        }
        return path;
    }

    private EegSource amplifier() {
        Double microvoltsPerCount = settings.microvoltsPerCount();
        String scale = microvoltsPerCount == null ? "" : option("scale", microvoltsPerCount);
        String rate =
                options.rate().isEmpty() ? "" : option("rate", options.rate().getAsDouble());
        opened = switch (kind) {
            case "cyton" -> SerialSource.cyton(detail, cytonOptions());
            case "p2" -> SerialSource.p2(addressWith(scale));
            case "lxsdf" -> SerialSource.lxsdf(addressWith(scale + rate));
            default -> LslSource.open(detail);
        };
        return opened;
    }

    private CytonOptions cytonOptions() {
        return new CytonOptions(
                settings.gain(), settings.daisy(), !settings.photodiode().isEmpty());
    }

    /** Puts options straight after the port, where any that the address has of its own override them. */
    private String addressWith(String defaults) {
        String port = detail.split(",", 2)[0];
        return port + defaults + detail.substring(port.length());
    }

    private static String option(String name, double value) {
        return String.format(Locale.ROOT, ",%s=%.9f", name, value);
    }
}
