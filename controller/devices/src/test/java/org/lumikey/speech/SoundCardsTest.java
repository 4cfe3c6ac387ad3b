package org.lumikey.speech;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A Pi 4 as it first boots, with the files that its kernel writes. */
class SoundCardsTest {
    @TempDir
    Path root;

    @BeforeEach
    void boot() throws IOException {
        append("proc/cpuinfo", "Model\t\t: Raspberry Pi 4 Model B Rev 1.4".getBytes());
        card(0, "Headphones", "bcm2835_headpho - bcm2835 Headphones", "pcm0p");
        card(1, "vc4hdmi0", "vc4-hdmi - vc4-hdmi-0", "pcm0p");
        card(2, "vc4hdmi1", "vc4-hdmi - vc4-hdmi-1", "pcm0p");
    }

    @Test
    void theJackAMuteDisplayAndAWebcamAreNoSpeaker() throws IOException {
        display(1, false);
        card(3, "C270", "USB-Audio - C270 HD WEBCAM", "pcm0c");

        assertThatIOException().isThrownBy(() -> chosen("auto")).withMessageContaining("Plug a USB speaker in");
    }

    @Test
    void aUsbSpeakerIsPreferredToASoundBoardAndThatToADisplay() throws IOException {
        display(2, true);
        assertThat(chosen("auto")).isEqualTo("sysdefault:CARD=vc4hdmi1");

        card(3, "sndrpihifiberry", "RPi-simple - snd_rpi_hifiberry_dac", "pcm0p");
        assertThat(chosen("auto")).isEqualTo("sysdefault:CARD=sndrpihifiberry");

        card(4, "UACDemoV10", "USB-Audio - UACDemoV1.0", "pcm0p");
        assertThat(chosen("auto")).isEqualTo("sysdefault:CARD=UACDemoV10");
        assertThat(new SoundCards(root).choose("auto").usbCard()).contains("UACDemoV10");
    }

    @Test
    void whatTheOwnerChoseStands() throws IOException {
        card(3, "Device", "USB-Audio - USB PnP Sound Device", "pcm0p");
        assertThat(chosen("plughw:0")).isEqualTo("plughw:0");

        append("etc/asound.conf", "# Nothing yet.\n".getBytes());
        assertThat(chosen("auto")).isEqualTo("sysdefault:CARD=Device");

        append("etc/asound.conf", "defaults.pcm.!card \"Device\"\n".getBytes());
        assertThat(chosen("auto")).isEqualTo("default");
    }

    @Test
    void aPcKeepsItsOwnDefault() throws IOException {
        Files.delete(root.resolve("proc/cpuinfo"));

        assertThat(chosen("auto")).isEqualTo("default");
    }

    @Test
    void aCardThatIsPlayingIsSeen() throws IOException {
        assertThat(new SoundCards(root).anyInUse()).isFalse();

        Files.writeString(root.resolve("proc/asound/card1/pcm0p/sub0/status"), "state: RUNNING\nowner_pid   : 812\n");
        assertThat(new SoundCards(root).anyInUse()).isTrue();
    }

    private String chosen(String setting) throws IOException {
        return new SoundCards(root).choose(setting).name();
    }

    private void card(int number, String id, String driver, String stream) throws IOException {
        String lines = "%2d [%-15s]: %s\n%22s%s\n".formatted(number, id, driver, "", id);
        append("proc/asound/cards", lines.getBytes());
        append("proc/asound/card" + number + "/" + stream + "/sub0/status", "closed\n".getBytes());
    }

    private void display(int connector, boolean speakers) throws IOException {
        byte[] edid = new byte[256];
        edid[128] = 2;
        edid[131] = (byte) (speakers ? 0xF1 : 0xB1);
        append("sys/class/drm/card1-HDMI-A-" + connector + "/edid", edid);
    }

    private void append(String name, byte[] content) throws IOException {
        Files.createDirectories(root.resolve(name).getParent());
        Files.write(root.resolve(name), content, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
    }
}
