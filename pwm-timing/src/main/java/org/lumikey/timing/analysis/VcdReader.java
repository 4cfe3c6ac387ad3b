package org.lumikey.timing.analysis;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringTokenizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a value change dump (IEEE 1364). Each wire is a light, and so is each bit of a vector. */
final class VcdReader {
    private static final int MOST_LIGHTS = 256;
    private static final Pattern TIMESCALE = Pattern.compile("(\\d{1,9})([munpf]?)s");
    private static final Pattern KEYWORD = Pattern.compile("(?m)^\\s*\\$(timescale|enddefinitions|var|scope)\\b");

    private final CaptureLines lines;
    private final boolean activeLow;
    private final List<LightBuilder> lights = new ArrayList<>();
    private final Map<String, List<LightBuilder>> bitsByCode = new HashMap<>();
    private StringTokenizer words = new StringTokenizer("");
    private double tickSeconds;
    private double sampleSeconds;
    private double start = Double.NaN;
    private double now;

    VcdReader(CaptureLines lines, boolean activeLow) {
        this.lines = lines;
        this.activeLow = activeLow;
    }

    static boolean matches(String start) {
        return KEYWORD.matcher(start).find();
    }

    Capture read() throws IOException {
        readDefinitions();
        for (String word = nextWord(); word != null; word = nextWord()) {
            readChange(word);
        }
        if (Double.isNaN(start)) {
            throw lines.badFile("has no samples. Capture it again.");
        }
        List<Light> built = lights.stream().map(LightBuilder::build).toList();
        return new Capture(Capture.Source.VCD, built, start, now, Math.max(tickSeconds, sampleSeconds));
    }

    private void readDefinitions() throws IOException {
        for (String word = nextWord(); word != null && !word.equals("$enddefinitions"); word = nextWord()) {
            switch (word) {
                case "$timescale" -> tickSeconds = timescale(String.join("", untilEnd()));
                case "$var" -> declare(untilEnd());
                case "$comment" ->
                    SampleRates.find(String.join(" ", untilEnd())).ifPresent(rate -> sampleSeconds = 1 / rate);
                default -> {
                    // Dates, scopes and sigrok's own META lines say nothing about the lights.
                }
            }
        }
        if (tickSeconds == 0 || lights.isEmpty()) {
            throw lines.badFile("lacks a $timescale or a wire. Export it again, whole.");
        }
    }

    private double timescale(String text) {
        Matcher scale = TIMESCALE.matcher(text);
        if (!scale.matches()) {
            throw lines.badLine("The $timescale must be like 1 us. Export the capture again.");
        }
        int thousandths = scale.group(2).isEmpty() ? 0 : "munpf".indexOf(scale.group(2)) + 1;
        return Integer.parseInt(scale.group(1)) / Math.pow(1000, thousandths);
    }

    /** The fields are the type, the width, the code and the name. */
    private void declare(List<String> fields) {
        if (fields.size() < 4 || !fields.get(1).matches("\\d{1,6}")) {
            throw lines.badLine("A $var needs a type, a width, a code and a name. Export the capture again.");
        }
        if (fields.get(0).equals("real") || bitsByCode.containsKey(fields.get(2))) {
            return;
        }
        int width = Integer.parseInt(fields.get(1));
        if (lights.size() + width > MOST_LIGHTS) {
            throw lines.badFile("has more than " + MOST_LIGHTS + " signals. Export only the LEDs'.");
        }
        List<LightBuilder> bits = new ArrayList<>();
        for (int bit = 0; bit < width; bit++) {
            bits.add(LightBuilder.probe(width > 1 ? "ch" + bit : String.join(" ", fields.subList(3, fields.size()))));
        }
        bitsByCode.put(fields.get(2), bits);
        lights.addAll(bits);
    }

    private void readChange(String word) throws IOException {
        switch (word.charAt(0)) {
            case '#' -> advance(word.substring(1));
            case '0', '1', 'x', 'X', 'z', 'Z' -> set(word.substring(0, 1), word.substring(1));
            case 'b', 'B' -> set(word.substring(1), nextWord());
            case 'r', 'R' -> nextWord();
            case '$' -> {
                if (word.equals("$comment")) {
                    untilEnd();
                }
            }
            default -> refuseUnlessCutOff("This is neither a time nor a value.");
        }
    }

    private void advance(String ticks) {
        double seconds;
        try {
            seconds = Long.parseLong(ticks) * tickSeconds;
        } catch (NumberFormatException e) {
            seconds = Double.NaN;
        }
        if (!(seconds >= now)) {
            refuseUnlessCutOff("The time is not a whole number that follows the one before.");
            return;
        }
        now = seconds;
        start = Double.isNaN(start) ? now : start;
    }

    /** A value's leading zeros may be left out. Unknown and floating bits count as dark. */
    private void set(String value, @Nullable String code) {
        List<LightBuilder> bits = bitsByCode.get(code);
        if (bits == null) {
            refuseUnlessCutOff("This value is for a signal that no $var declares.");
            return;
        }
        for (int bit = 0; bit < bits.size(); bit++) {
            char level = bit < value.length() ? value.charAt(value.length() - 1 - bit) : '0';
            bits.get(bit).level(now, level == (activeLow ? '0' : '1'));
        }
    }

    private void refuseUnlessCutOff(String problem) {
        if (!lines.wasLast()) {
            throw lines.badLine(problem + " Export the capture again.");
        }
    }

    private List<String> untilEnd() throws IOException {
        List<String> found = new ArrayList<>();
        for (String word = nextWord(); word != null && !word.equals("$end"); word = nextWord()) {
            found.add(word);
        }
        return found;
    }

    private @Nullable String nextWord() throws IOException {
        while (!words.hasMoreTokens()) {
            String line = lines.next();
            if (line == null) {
                return null;
            }
            words = new StringTokenizer(line);
        }
        return words.nextToken();
    }
}
