package org.lumikey.speech;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.lumikey.gpio.PiDevices;

/**
 * ALSA's cards, as the kernel lists them. Its own default is card 0, which on a Pi is a jack or an HDMI socket whether
 * or not anything is plugged into it.
 *
 * @param root the root of the file system
 */
record SoundCards(Path root) {
    static final SoundCards SYSTEM = new SoundCards(Path.of("/"));

    /** A line such as {@code 1 [Device ]: USB-Audio - USB PnP Sound Device}: number, id and driver. */
    private static final Pattern CARD = Pattern.compile("(?m)^ *(\\d+) \\[(\\S+) *]: (\\S+)");

    // In a display's EDID, a CTA-861 block follows the first, and says whether the display takes sound.
    private static final int CTA_TAG_OFFSET = 128;
    private static final int CTA_TAG = 2;
    private static final int CTA_FLAGS_OFFSET = 131;
    private static final int BASIC_AUDIO = 0x40;

    /**
     * Where to play.
     *
     * @param name as aplay takes it
     * @param usbCard the card's id, if it is a USB one that was chosen for the owner
     */
    record Device(String name, Optional<String> usbCard) {}

    private record Card(String number, String id, String driver) {
        boolean isUsb() {
            return driver.equals("USB-Audio");
        }

        boolean isHdmi() {
            return id.startsWith("vc4hdmi");
        }
    }

    /**
     * The device that {@code speech.device} stands for. For "auto" on a Pi it is a USB speaker, else a sound board,
     * else a display with speakers. It is never a Pi 4's jack, which shares its clock with the LEDs' PWM.
     */
    Device choose(String setting) throws IOException {
        if (!setting.equals("auto")) {
            return new Device(setting, Optional.empty());
        }
        if (new PiDevices(root).model().isEmpty() || ownerChoseADefault()) {
            return new Device("default", Optional.empty());
        }
        Card best = CARD.matcher(read(root.resolve("proc/asound/cards")))
                .results()
                .map(line -> new Card(line.group(1), line.group(2), line.group(3)))
                .filter(this::canBeHeard)
                .min(Comparator.comparingInt(card -> card.isUsb() ? 0 : card.isHdmi() ? 2 : 1))
                .orElseThrow(() -> new IOException("no speaker was found. Plug a USB speaker in."));
        return new Device("sysdefault:CARD=" + best.id(), Optional.of(best.id()).filter(id -> best.isUsb()));
    }

    /** Whether some program is playing through a card. */
    boolean anyInUse() {
        return list(root.resolve("proc/asound"), "card[0-9]*").stream()
                .flatMap(card -> list(card, "pcm*p").stream())
                .anyMatch(stream -> read(stream.resolve("sub0/status")).startsWith("state:"));
    }

    private boolean ownerChoseADefault() {
        return read(root.resolve("etc/asound.conf"))
                .lines()
                .anyMatch(line -> !line.isBlank() && !line.strip().startsWith("#"));
    }

    private boolean canBeHeard(Card card) {
        boolean plays =
                !list(root.resolve("proc/asound/card" + card.number()), "pcm*p").isEmpty();
        return plays && !card.driver().startsWith("bcm2835") && (!card.isHdmi() || displayTakesSound(card));
    }

    /** The card vc4hdmi0 is the connector HDMI-A-1, and vc4hdmi1 is HDMI-A-2. */
    private boolean displayTakesSound(Card card) {
        String connector = "card*-HDMI-A-" + (card.id().endsWith("1") ? 2 : 1);
        return list(root.resolve("sys/class/drm"), connector).stream()
                .map(folder -> read(folder.resolve("edid")))
                .anyMatch(edid -> edid.length() > CTA_FLAGS_OFFSET
                        && edid.charAt(CTA_TAG_OFFSET) == CTA_TAG
                        && (edid.charAt(CTA_FLAGS_OFFSET) & BASIC_AUDIO) != 0);
    }

    private static List<Path> list(Path folder, String glob) {
        List<Path> found = new ArrayList<>();
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, glob)) {
            files.forEach(found::add);
        } catch (IOException e) {
            return List.of();
        }
        return found;
    }

    private static String read(Path file) {
        try {
            return Files.readString(file, StandardCharsets.ISO_8859_1);
        } catch (IOException e) {
            return "";
        }
    }
}
