package org.lumikey.gpio;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.lumikey.timing.NanoClock;

/**
 * The device files that the panel needs, and what is wrong with them. Pi4J's own errors name neither cause nor remedy,
 * so these checks come first. Nothing here changes a pin.
 *
 * @param root the root of the file system
 */
public record PiDevices(Path root) {
    /** This computer's. */
    public static final PiDevices SYSTEM = new PiDevices(Path.of("/"));

    /** GPIO13 on both boards. Channel 0 would clash with SPI's CE0, since Pi4J has one address space for all I/O. */
    static final int PWM_CHANNEL = 1;

    /** The addresses of the header's PWM block on the Pi 5 and the Pi 4. The chips' numbers vary with the kernel. */
    private static final List<String> HEADER_PWM = List.of("1f00098000", "fe20c000");

    /** Their second blocks, which drive the Pi 5's fan and the Pi 4's audio jack. */
    private static final List<String> OTHER_PWM = List.of("1f0009c000", "fe20c800");

    private static final long POLL_NANOS = 200_000_000;
    private static final String CONFIG = " to /boot/firmware/config.txt and restart.";

    /** The board's name, if this is a Raspberry Pi. */
    public Optional<String> model() {
        return Stream.of("proc/device-tree/model", "proc/cpuinfo")
                .flatMap(name -> read(root.resolve(name)).lines())
                .filter(line -> line.contains("Raspberry Pi"))
                .map(line -> line.substring(line.indexOf("Raspberry Pi")).trim())
                .findFirst();
    }

    /** What stops the LED chain being written, and the remedy. */
    public Optional<String> spiProblem() {
        return Files.exists(spi())
                ? denied(spi(), "spi")
                : Optional.of("SPI is off: there is no " + spi() + ". Add dtparam=spi=on" + CONFIG);
    }

    /** What stops the brightness being set, and the remedy. */
    public Optional<String> pwmProblem() {
        Optional<Path> chip = pwmChip();
        if (chip.isEmpty()) {
            return Optional.of("PWM is off: no chip in " + pwmClass() + " drives the header. Add "
                    + "dtoverlay=pwm-2chan,pin=12,func=4,pin2=13,func2=4" + CONFIG);
        }
        Path channel = pwmChannel(chip.get());
        if (!Files.exists(channel)) {
            return denied(chip.get().resolve("export"), "gpio");
        }
        return Stream.of("period", "duty_cycle", "enable", "polarity")
                .flatMap(name -> denied(channel.resolve(name), "gpio").stream())
                .findFirst();
    }

    /** What stops the heartbeat, button and bell being used, and the remedy. */
    public Optional<String> gpioProblem() {
        List<Path> chips = list(root.resolve("dev"), "gpiochip");
        if (chips.isEmpty()) {
            return Optional.of("There is no /dev/gpiochip device. Use the kernel of Raspberry Pi OS, and let the "
                    + "service see /dev.");
        }
        // Pi4J opens every chip in its search for the header's.
        return chips.stream().flatMap(chip -> denied(chip, "gpio").stream()).findFirst();
    }

    /** Waits until the panel's devices can be used or time is up. At boot, drivers and permissions come late. */
    public void awaitPanel(Duration patience, NanoClock clock) {
        long deadline = clock.nanoTime() + patience.toNanos();
        while (model().isPresent() && panelProblem().isPresent() && clock.nanoTime() - deadline < 0) {
            clock.sleepUntil(clock.nanoTime() + POLL_NANOS);
        }
    }

    /** What stops an I2C bus being used, and the remedy. */
    public Optional<String> i2cProblem(int bus) {
        Path device = root.resolve("dev/i2c-" + bus);
        return Files.exists(device)
                ? denied(device, "i2c")
                : Optional.of("I2C is off: there is no " + device + ". Run 'sudo raspi-config nonint do_i2c 0'.");
    }

    /** How a desktop, if this Pi starts one, keeps the box from its display and sound, and the remedy. */
    public Optional<String> desktopProblem() {
        Path units = root.resolve("etc/systemd/system");
        boolean graphical = linkTarget(units.resolve("default.target"))
                .map(target -> target.endsWith("graphical.target"))
                .orElse(true);
        return graphical && model().isPresent() && Files.isSymbolicLink(units.resolve("display-manager.service"))
                ? Optional.of("This Pi starts a desktop, which takes the display and the sound from the box. Run "
                        + "'sudo systemctl set-default multi-user.target' and restart, or use Raspberry Pi OS Lite.")
                : Optional.empty();
    }

    Optional<String> panelProblem() {
        return gpioProblem().or(this::spiProblem).or(this::pwmProblem);
    }

    Path spi() {
        return root.resolve("dev/spidev0.0");
    }

    Path pwmClass() {
        return root.resolve("sys/class/pwm");
    }

    static Path pwmChannel(Path chip) {
        return chip.resolve("pwm" + PWM_CHANNEL);
    }

    /** The chip at the header's address; on any other board, the only chip that there is. */
    Optional<Path> pwmChip() {
        List<Path> chips = list(pwmClass(), "pwmchip").stream()
                .filter(chip -> !isAt(chip, OTHER_PWM))
                .toList();
        return chips.stream()
                .filter(chip -> chips.size() == 1 || isAt(chip, HEADER_PWM))
                .findFirst();
    }

    private static Optional<Path> linkTarget(Path link) {
        try {
            return Optional.of(Files.readSymbolicLink(link));
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    private static boolean isAt(Path chip, List<String> addresses) {
        try {
            return addresses.stream().anyMatch(chip.toRealPath().toString()::contains);
        } catch (IOException e) {
            return false;
        }
    }

    private static Optional<String> denied(Path file, String group) {
        String user = System.getProperty("user.name");
        return Files.isWritable(file)
                ? Optional.empty()
                : Optional.of("The user %s may not write to %s. Run 'sudo adduser %s %s' and restart."
                        .formatted(user, file, user, group));
    }

    private static List<Path> list(Path folder, String prefix) {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.getFileName().toString().matches(prefix + "\\d+"))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            return List.of();
        }
    }

    private static String read(Path file) {
        try {
            return Files.readString(file, StandardCharsets.ISO_8859_1);
        } catch (IOException e) {
            return "";
        }
    }
}
