package org.lumikey.cli.builder;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.lumikey.cli.dispatch.Arguments;
import org.lumikey.cli.dispatch.Console;
import org.lumikey.eeg.ChannelChoice;
import org.lumikey.eeg.RecordingException;
import org.lumikey.eeg.SampleBlock;
import org.lumikey.eeg.file.ReadOptions;
import org.lumikey.eeg.file.Recording;
import org.lumikey.eeg.file.Recordings;
import org.lumikey.eeg.file.TextFiles;
import org.lumikey.timing.analysis.Capture;
import org.lumikey.timing.analysis.CaptureText;
import org.lumikey.timing.analysis.Light;
import org.lumikey.timing.analysis.Photodiode;

/** Opens the file that {@code flicker --analyze} names, whichever instrument wrote it. */
final class Captures {
    private static final Pattern LIGHT_SENSOR = Pattern.compile("(?i).*(photo|diode|light|lux).*|pd\\d*");
    private static final int MOST_SAMPLES = 10_000_000;

    private final Path file;
    private final ChannelChoice choice;
    private final OptionalDouble rate;
    private final boolean activeLow;
    private final Console console;

    Captures(Arguments arguments, Console console) {
        file = Path.of(arguments.required("analyze"));
        choice = ChannelChoice.parse(arguments.text("channels").orElse(""));
        rate = arguments.number("rate", 1, 1e10);
        activeLow = arguments.has("invert");
        this.console = console;
    }

    Capture read() throws IOException {
        if (Files.exists(file) && !Files.isDirectory(file) && !Files.isRegularFile(file)) {
            throw new IllegalArgumentException(file + " is a device or pipe. Save the capture to a file first.");
        }
        Optional<Capture> logic;
        try (BufferedReader text = TextFiles.open(file)) {
            logic = CaptureText.read(text, file.toString(), activeLow, rate.orElse(0));
        }
        return logic.isPresent() ? chosenProbes(logic.get()) : photodiodes();
    }

    private Capture chosenProbes(Capture capture) {
        if (!choice.isExplicit()) {
            return capture;
        }
        List<Light> lights = capture.lights();
        return capture.with(choice.select(lights.stream().map(Light::name).toList()).stream()
                .map(lights::get)
                .toList());
    }

    private Capture photodiodes() throws IOException {
        try (Recording recording = open(choice.isExplicit() ? choice : sensors())) {
            recording.warnings().forEach(console::warn);
            double[][] samples = samples(recording);
            double perSecond = recording.info().rate();
            List<Light> lights = new ArrayList<>();
            for (String name : recording.info().names()) {
                lights.add(Photodiode.light(name, samples[lights.size()], perSecond, activeLow));
            }
            return new Capture(Capture.Source.PHOTODIODE, lights, 0, samples[0].length / perSecond, 1 / perSecond);
        }
    }

    /** The channels named like a light sensor, or the only one there is. */
    private ChannelChoice sensors() throws IOException {
        List<String> names;
        try (Recording recording = open(ChannelChoice.parse("1"))) {
            names = recording.availableChannels();
        }
        List<String> numbers = IntStream.range(0, names.size())
                .filter(i ->
                        names.size() == 1 || LIGHT_SENSOR.matcher(names.get(i)).matches())
                .mapToObj(i -> String.valueOf(i + 1))
                .toList();
        if (numbers.isEmpty()) {
            throw new IllegalArgumentException("No channel of " + file + " is named like a photodiode. Choose one with "
                    + "--channels from: " + String.join(", ", names) + ".");
        }
        return ChannelChoice.parse(String.join(",", numbers));
    }

    private Recording open(ChannelChoice channels) throws IOException {
        try {
            return Recordings.open(file, new ReadOptions(channels, rate));
        } catch (RecordingException e) {
            throw new IllegalArgumentException(
                    e.getMessage() + " --analyze also takes a trace, or a logic analyser's VCD or CSV.", e);
        }
    }

    /** Lost samples repeat the one before them, so that the rest keep their times. */
    private double[][] samples(Recording recording) throws IOException {
        int channels = recording.info().channels().size();
        if (recording.samples() < 2 || recording.samples() > MOST_SAMPLES / channels) {
            throw new IllegalArgumentException(
                    file + " must have from 2 to " + MOST_SAMPLES + " samples of light. " + "Record a minute or two.");
        }
        double[][] samples = new double[channels][(int) recording.samples()];
        int end = 0;
        long lost = 0;
        for (SampleBlock block = recording.read(); block != null; block = recording.read()) {
            int first = (int) block.first();
            for (int c = 0; c < channels; c++) {
                double[] values = block.microvolts()[c];
                Arrays.fill(samples[c], end, first, end == 0 ? values[0] : samples[c][end - 1]);
                System.arraycopy(values, 0, samples[c], first, values.length);
            }
            lost += first - end;
            end = (int) block.end();
        }
        if (lost > 0) {
            console.warn(lost + " samples were lost in the recording. Edges among them will seem late or missing.");
        }
        return samples;
    }
}
