package org.lumikey.settings;

import java.net.InetAddress;
import java.net.UnknownHostException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.lumikey.store.Home;

/** Every setting, with its default and its bounds. */
final class Schema {
    static final int VERSION = 1;

    private static final int SHORTEST_TOKEN = 16;
    private static final String OCTET = "(25[0-5]|2[0-4]\\d|1\\d\\d|[1-9]?\\d)";

    /** SPI's data, clock and latch, and the PWM that dims the panel. */
    private static final Set<Integer> PANEL_PINS = Set.of(8, 10, 11, 13);

    private Schema() {}

    static Settings read(Section file) {
        file.require(
                "format",
                file.integer("format", VERSION, 1, Integer.MAX_VALUE) <= VERSION,
                "is from a newer Lumikey; this one reads format " + VERSION + ". Install the newer release.");
        Settings settings = new Settings(
                file.text("person", "default", Home::checkName),
                eeg(file.section("eeg")),
                leds(file.section("leds")),
                display(file.section("display")),
                typing(file.section("typing")),
                gaze(file.section("gaze")),
                speech(file.section("speech")),
                web(file.section("web")));
        file.refuseUnknownKeys();
        return settings;
    }

    private static Settings.Eeg eeg(Section eeg) {
        return new Settings.Eeg(
                eeg.form(
                        "source",
                        "cyton",
                        List.of("cyton", "cyton:PORT", "lsl", "lsl:NAME", "p2:PORT", "lxsdf:PORT", "sim:TEXT"),
                        Schema::isFile),
                eeg.text("channels", ""),
                eeg.optionalNumber("rate", 50, 20_000),
                eeg.integerOf("gain", 24, List.of(1, 2, 4, 6, 8, 12, 24)),
                eeg.flag("daisy", true),
                eeg.text("photodiode", ""),
                eeg.optionalNumber("microvolts_per_count", 0.000001, 1000));
    }

    private static Settings.Leds leds(Section leds) {
        List<Integer> map = leds.integers("map", 0, 31);
        leds.require("map", Set.copyOf(map).size() == map.size(), "names an output twice. Give each channel its own.");
        Settings.Leds read = new Settings.Leds(
                leds.form("output", "pi", List.of("pi", "none", "trace:PATH"), other -> false),
                map,
                leds.number("trim_ppm", 0, -1000, 1000),
                leds.integer("heartbeat_pin", 17, 2, 27),
                leds.integer("button_pin", 27, 2, 27),
                leds.integer("bell_pin", 22, 2, 27));
        Set<Integer> taken = new HashSet<>(PANEL_PINS);
        String clash = "is a pin that is already in use. Give each its own, and leave 8, 10, 11 and 13 to the panel.";
        leds.require("heartbeat_pin", taken.add(read.heartbeatPin()), clash);
        leds.require("button_pin", taken.add(read.buttonPin()), clash);
        leds.require("bell_pin", taken.add(read.bellPin()), clash);
        return read;
    }

    private static Settings.Display display(Section display) {
        return new Settings.Display(
                display.form(
                        "device", "fb:/dev/fb0", List.of("fb:PATH", "ssd1306", "terminal", "none"), other -> false),
                display.integerOf("rotation", 0, List.of(0, 90, 180, 270)),
                display.integer("letter_height_px", 0, 0, 1000));
    }

    private static Settings.Typing typing(Section typing) {
        return new Settings.Typing(
                typing.choice(
                        "decoder", "", List.of("", "bayes", "fft", "cca", "fbcca", "mec", "gaussian", "trca", "ecca")),
                typing.optionalNumber("window_seconds", 0.5, 30),
                typing.choice("harmonics", "both", List.of("h1", "h2", "both")),
                typing.text("frequencies", ""),
                typing.number("gaze_shift_seconds", 0.5, 0, 10),
                typing.flag("language_model", true),
                typing.flag("learning", true),
                typing.choice("tree", "adaptive", List.of("alphabetical", "huffman", "padded", "adaptive")),
                typing.number("rest_seconds", 60, 10, 86_400));
    }

    private static Settings.Gaze gaze(Section gaze) {
        List<String> forms = List.of(
                "",
                "camera",
                "camera:DEVICE",
                "rpicam",
                "eyetribe",
                "eyetribe:HOST",
                "gazepoint",
                "gazepoint:HOST",
                "lsl:NAME");
        return new Settings.Gaze(gaze.form("source", "", forms, other -> false));
    }

    private static Settings.Speech speech(Section speech) {
        String voice = speech.text("voice", "en");
        speech.require(
                "voice",
                voice.matches("\\w[\\w+/-]{0,63}"),
                "is not the name of a voice. 'espeak-ng --voices' lists them; try \"en\" or \"en-us+f3\".");
        return new Settings.Speech(
                speech.flag("enabled", true), voice, speech.integer("words_per_minute", 160, 80, 450));
    }

    private static Settings.Web web(Section web) {
        Settings.Web read = new Settings.Web(
                web.flag("enabled", true),
                web.text("address", "127.0.0.1", Schema::address),
                web.integer("port", 8730, 0, 65_535),
                web.text("token", ""));
        web.require(
                "token",
                read.token().matches("|[!-~]{" + SHORTEST_TOKEN + ",128}"),
                "must have from " + SHORTEST_TOKEN + " to 128 plain letters, digits or signs, and no spaces.");
        web.require(
                "address",
                !read.enabled()
                        || !read.token().isEmpty()
                        || address(read.address()).isLoopbackAddress(),
                "opens the page to the network, so it needs a token. Set web.token, or use \"127.0.0.1\".");
        return read;
    }

    /** Takes numeric addresses only, so that checking the file never waits for a name server. */
    private static InetAddress address(String text) {
        String wanted = "Give an IP address: \"127.0.0.1\" for this box alone, or \"0.0.0.0\" for the network.";
        if (!text.matches("(" + OCTET + "\\.){3}" + OCTET + "|[0-9a-fA-F]*:[0-9a-fA-F:]+")) {
            throw new IllegalArgumentException(wanted);
        }
        try {
            return InetAddress.getByName(text.contains(":") ? "[" + text + "]" : text);
        } catch (UnknownHostException e) {
            throw new IllegalArgumentException(wanted, e);
        }
    }

    private static boolean isFile(String name) {
        return Files.isRegularFile(Path.of(name));
    }
}
