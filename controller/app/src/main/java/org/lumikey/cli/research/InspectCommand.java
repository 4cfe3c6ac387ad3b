package org.lumikey.cli.research;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.apache.commons.cli.Options;
import org.lumikey.cli.dispatch.Arguments;
import org.lumikey.cli.dispatch.Command;
import org.lumikey.cli.dispatch.Console;
import org.lumikey.cli.options.Homes;
import org.lumikey.cli.options.Sources;
import org.lumikey.eeg.Annotation;
import org.lumikey.eeg.SampleBlock;
import org.lumikey.eeg.file.Recording;
import org.lumikey.eeg.quality.Quality;
import org.lumikey.eeg.quality.Survey;

/** Says what a recording or an amplifier delivers, and how good each channel is. */
public final class InspectCommand implements Command {
    private static final double LIVE_SECONDS = 5;
    private static final double HIGHEST_GOOD_OHMS = 50_000;
    private static final double PROGRESS_EVERY_SECONDS = 600;
    private static final int MOST_MARKERS = 50;

    private record Marker(String text, int count, double firstSeconds) {}

    @Override
    public Help help() {
        return new Help(
                "inspect",
                "SOURCE",
                "Show the rate, length and signal quality of a recording or an amplifier.",
                "lumikey inspect night.bdf --channels O1,Oz,O2");
    }

    @Override
    public Options options() {
        return Homes.homeOption(Sources.options(new Options()))
                .addOption(Arguments.value("seconds", "N", "how much to read (default: a whole file, or 5 s live)"))
                .addOption(Arguments.flag("impedance", "measure the contact of each electrode of a Cyton instead"))
                .addOption(Arguments.flag("json", "print JSON"));
    }

    @Override
    public int run(Arguments arguments, Console console) throws IOException {
        Sources source = Sources.of(arguments.operand("SOURCE"), arguments, console);
        if (arguments.has("impedance")) {
            source.measureImpedance((channel, ohms) -> printImpedance(channel, ohms, arguments.has("json"), console));
            return 0;
        }
        OptionalDouble seconds = arguments.number("seconds", 0.1, 1e6);
        try (Recording recording = source.recording(console, seconds.orElse(LIVE_SECONDS))) {
            Survey survey = survey(recording, seconds.orElse(Double.POSITIVE_INFINITY), source.isLive(), console);
            source.linkWarning().ifPresent(console::warn);
            if (arguments.has("json")) {
                console.json(json(recording, survey));
            } else {
                print(recording, survey, console);
            }
        }
        return 0;
    }

    private static void printImpedance(int channel, OptionalDouble ohms, boolean asJson, Console console) {
        String contact = ohms.isEmpty() ? "off" : ohms.getAsDouble() > HIGHEST_GOOD_OHMS ? "poor" : "good";
        if (asJson) {
            ObjectNode json = JsonNodeFactory.instance.objectNode().put("channel", channel);
            console.json(json.put("ohms", ohms.isEmpty() ? null : Long.valueOf(Math.round(ohms.getAsDouble())))
                    .put("contact", contact));
        } else if (ohms.isEmpty()) {
            console.line(Quality.RAILED.advice("Channel " + channel));
        } else {
            String advice = contact.equals("poor") ? " Part the hair and add gel." : "";
            console.printf("Channel %d: %.1f kilohms, %s.%s", channel, ohms.getAsDouble() / 1000, contact, advice);
        }
    }

    private static Survey survey(Recording recording, double seconds, boolean live, Console console)
            throws IOException {
        double rate = recording.info().rate();
        long end = Math.min(recording.samples(), (long) Math.ceil(seconds * rate));
        Survey survey = new Survey(recording.info());
        double nextProgress = 0;
        for (SampleBlock block = recording.read(); block != null && block.first() < end; block = recording.read()) {
            survey.accept(block.slice(block.first(), Math.min(end, block.end())));
            if (block.first() / rate >= nextProgress) {
                console.progress((live ? "Listening: " : "Reading: ") + 100 * block.first() / end + " %");
                nextProgress += live ? 0.5 : PROGRESS_EVERY_SECONDS;
            }
        }
        survey.endAt(end);
        return survey;
    }

    private static Map<String, Object> json(Recording recording, Survey survey) {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("format", recording.info().format());
        json.put("rate", exact(recording.info().rate()));
        json.put("samples", survey.samples());
        json.put(
                "channels", survey.channels().stream().map(InspectCommand::json).toList());
        json.put("annotations", recording.annotations().size());
        json.put("seconds", rounded(survey.seconds()));
        json.put("gaps", survey.gaps());
        json.put("lost_samples", survey.lostSamples());
        json.put("other_channels", otherChannels(recording));
        json.put("warnings", recording.warnings());
        json.put(
                "markers", markers(recording).stream().map(InspectCommand::json).toList());
        return json;
    }

    private static Map<String, Object> json(Marker marker) {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("text", marker.text());
        json.put("count", marker.count());
        json.put("first", rounded(marker.firstSeconds()));
        return json;
    }

    private static Map<String, Object> json(Survey.ChannelReport channel) {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("name", channel.name());
        json.put("quality", channel.quality().id());
        json.put("advice", channel.quality().advice(channel.name()));
        json.put("good_share", rounded(channel.goodShare()));
        json.put("mean_uv", rounded(channel.mean()));
        json.put("min_uv", rounded(channel.min()));
        json.put("max_uv", rounded(channel.max()));
        json.put("signal_uv", rounded(channel.signal()));
        json.put("hum_uv", rounded(channel.hum()));
        return json;
    }

    private static void print(Recording recording, Survey survey, Console console) {
        console.printf(
                "%s, %s Hz, %d samples (%s), %s",
                recording.info().format(),
                exact(recording.info().rate()),
                survey.samples(),
                duration(survey.seconds()),
                counted(recording.annotations().size(), "annotation"));
        if (survey.gaps() > 0) {
            console.line(counted(survey.gaps(), "gap") + ", with " + counted(survey.lostSamples(), "sample") + " lost");
        }
        List<Survey.ChannelReport> channels = survey.channels();
        int width = channels.stream()
                .mapToInt(channel -> channel.name().length())
                .max()
                .orElse(0);
        String name = "%-" + Math.max("Channel".length(), width) + "s";
        console.printf(
                "%n" + name + "  Quality  Good for  Signal uV    Hum uV    Mean uV     Min uV     Max uV", "Channel");
        for (Survey.ChannelReport channel : channels) {
            console.printf(
                    name + "  %-7s  %6.0f %%  %9.1f %9.1f %10.1f %10.1f %10.1f",
                    channel.name(),
                    channel.quality().id(),
                    100 * channel.goodShare(),
                    channel.signal(),
                    channel.hum(),
                    channel.mean(),
                    channel.min(),
                    channel.max());
        }
        printAdvice(channels, console);
        if (!otherChannels(recording).isEmpty()) {
            console.line("\nNot chosen (see --channels): " + String.join(", ", otherChannels(recording)));
        }
        printMarkers(recording, console);
    }

    private static void printAdvice(List<Survey.ChannelReport> channels, Console console) {
        List<String> advice = channels.stream()
                .filter(channel -> channel.quality() != Quality.GOOD)
                .map(channel -> channel.quality().advice(channel.name()))
                .toList();
        if (!advice.isEmpty()) {
            console.line("\n" + String.join("\n", advice));
        }
    }

    /** The commonest markers, in order of first use. */
    private static List<Marker> markers(Recording recording) {
        return recording.annotations().stream()
                .collect(Collectors.toMap(
                        Annotation::text,
                        mark -> new Marker(mark.text(), 1, mark.onsetSeconds()),
                        (first, later) -> new Marker(first.text(), first.count() + 1, first.firstSeconds()),
                        LinkedHashMap::new))
                .values()
                .stream()
                .sorted(Comparator.comparingInt(Marker::count).reversed())
                .limit(MOST_MARKERS)
                .sorted(Comparator.comparingDouble(Marker::firstSeconds))
                .toList();
    }

    private static void printMarkers(Recording recording, Console console) {
        List<Marker> markers = markers(recording);
        if (!markers.isEmpty()) {
            console.line("\n  Times   First at  Marker");
        }
        for (Marker marker : markers) {
            console.printf(
                    "%7d %8.2f s  %s",
                    marker.count(),
                    marker.firstSeconds(),
                    marker.text().replaceAll("\\p{Cc}", " ").replaceFirst("(?s)(.{60}).+", "$1..."));
        }
        int unlisted = recording.annotations().size()
                - markers.stream().mapToInt(Marker::count).sum();
        if (unlisted > 0) {
            console.line("and " + counted(unlisted, "rarer annotation"));
        }
    }

    static List<String> otherChannels(Recording recording) {
        List<String> chosen = recording.info().names();
        return recording.availableChannels().stream()
                .filter(name -> !chosen.contains(name))
                .distinct()
                .toList();
    }

    private static String duration(double seconds) {
        long minutes = Math.round(seconds / 60);
        return seconds < 3600
                ? exact(Math.rint(seconds * 100) / 100) + " s"
                : minutes / 60 + " h " + minutes % 60 + " min";
    }

    private static String counted(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    private static Number rounded(double value) {
        return exact(Math.rint(value * 1000) / 1000);
    }

    /** A whole number is printed without a fraction. */
    private static Number exact(double value) {
        if (value == Math.rint(value)) {
            return (long) value;
        }
        return value;
    }
}
