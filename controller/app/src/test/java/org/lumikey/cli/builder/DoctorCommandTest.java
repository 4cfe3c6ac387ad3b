package org.lumikey.cli.builder;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lumikey.cli.dispatch.Cli;
import org.lumikey.gpio.PiDevices;

class DoctorCommandTest {
    private static final String PORT = "sys/devices/usb1/1-1/1-1:1.0/ttyUSB0";

    @TempDir
    Path root;

    @Test
    void onABareComputerEachFaultHasItsRemedy() {
        Cli doctor = doctor();

        assertThat(doctor.status()).isOne();
        assertThat(finding(doctor, "board")).contains("fault", "lumikey demo");
        assertThat(finding(doctor, "SPI")).contains("fault", "dtparam=spi=on");
        assertThat(finding(doctor, "PWM")).contains("fault", "dtoverlay=pwm-2chan");
        assertThat(finding(doctor, "GPIO")).contains("fault", "gpiochip");
        assertThat(finding(doctor, "speech")).contains("warning", "apt install espeak-ng");
        assertThat(finding(doctor, "dongle")).contains("fault", "Plug it in");
    }

    @Test
    void aWholeBoxPassesAndASlowDongleIsOnlyAWarning() throws IOException {
        write("home/lumikey.toml", "[display]\ndevice = \"none\"");
        write("proc/cpuinfo", "Model\t\t: Raspberry Pi 4 Model B Rev 1.4");
        write("dev/spidev0.0", "");
        write("dev/gpiochip0", "");
        write("dev/ttyUSB0", "");
        write("sys/class/pwm/pwmchip0/export", "");
        write("sys/devices/usb1/1-1/idVendor", "0403\n");
        write("sys/devices/usb1/1-1/idProduct", "6015\n");
        write(PORT + "/latency_timer", "16\n");
        Path ports = Files.createDirectories(root.resolve("sys/bus/usb-serial/devices"));
        Files.createSymbolicLink(ports.resolve("ttyUSB0"), root.resolve(PORT));

        Cli slow = doctor();
        write(PORT + "/latency_timer", "1\n");

        assertThat(slow.status()).isZero();
        assertThat(finding(slow, "dongle")).contains("warning", "16 ms");
        assertThat(finding(doctor(), "dongle")).contains("\"ok\"", "ttyUSB0");
    }

    @Test
    void brokenSettingsAreAFaultWithTheirLine() throws IOException {
        write("home/lumikey.toml", "[leds]\nbell_pin = 99");

        assertThat(finding(doctor(), "settings")).contains("fault", "line 2");
    }

    @Test
    void whatTheSettingsDoNotUseIsSkipped() throws IOException {
        write(
                "home/lumikey.toml",
                "[leds]\noutput = \"none\"\n[eeg]\nsource = \"sim:HI\"\n[display]\ndevice = \"none\"");

        Cli doctor = doctor();

        assertThat(doctor.status()).isZero();
        assertThat(finding(doctor, "SPI")).contains("skipped");
    }

    @Test
    void aDesktopIsAFaultAndPastFaultsAreShown() throws IOException {
        write("proc/cpuinfo", "Model\t\t: Raspberry Pi 4 Model B Rev 1.4");
        write("home/faults.log", "lumikey faults 1\n2026-03-01T02:10:07Z\tThe box froze, and was restarted.\n");
        Path units = Files.createDirectories(root.resolve("etc/systemd/system"));
        Files.createSymbolicLink(units.resolve("display-manager.service"), Path.of("lightdm.service"));

        Cli doctor = doctor();

        assertThat(finding(doctor, "desktop")).contains("fault", "multi-user.target");
        assertThat(finding(doctor, "past faults")).contains("02:10:07Z The box froze");
    }

    private Cli doctor() {
        Checkup checkup = new Checkup(
                new PiDevices(root), Map.of("PATH", root.resolve("bin").toString()));
        return Cli.run(new DoctorCommand(checkup), "--home", root.resolve("home"), "--json");
    }

    private static String finding(Cli doctor, String check) {
        return doctor.json().stream()
                .filter(line -> line.get("check").asText().equals(check))
                .map(JsonNode::toString)
                .findFirst()
                .orElseThrow();
    }

    private void write(String name, String text) throws IOException {
        Files.createDirectories(root.resolve(name).getParent());
        Files.writeString(root.resolve(name), text);
    }
}
