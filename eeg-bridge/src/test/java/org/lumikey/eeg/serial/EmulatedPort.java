package org.lumikey.eeg.serial;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.concurrent.locks.LockSupport;
import org.lumikey.testing.Needs;

/** An emulated amplifier behind a real pseudo-terminal (made by socat), with the faults of a real link. */
public final class EmulatedPort implements AutoCloseable {
    /**
     * What the link does to the stream.
     *
     * @param speed the amplifier's real rate over its nominal one
     * @param burstMillis how long bytes are held before they are passed on
     * @param loss the share of packets that vanish
     * @param noise the share of packets that are cut short or followed by random bytes
     */
    public record Faults(double speed, int burstMillis, double loss, double noise) {
        public static final Faults NONE = new Faults(1, 1, 0, 0);
    }

    private final Path path;
    private final Emulator emulator;
    private final Faults faults;
    private final Random random = new Random(1);
    private final StringBuffer received = new StringBuffer();
    private volatile boolean powered = true;
    private Process socat;
    private Thread pump;

    private EmulatedPort(Path path, Emulator emulator, Faults faults) {
        this.path = path;
        this.emulator = emulator;
        this.faults = faults;
    }

    /** Plugs an amplifier in. The port appears at the path, which must not exist yet. */
    public static EmulatedPort open(Path path, Emulator emulator, Faults faults) throws IOException {
        EmulatedPort port = new EmulatedPort(path, emulator, faults);
        port.plugIn();
        return port;
    }

    public Path path() {
        return path;
    }

    /** Every byte that the host has written. */
    public String received() {
        return received.toString();
    }

    /** While it is off the port stays but is silent, and the amplifier forgets its state. */
    public void power(boolean on) {
        powered = on;
    }

    public void plugIn() throws IOException {
        Process started = new ProcessBuilder(
                        Needs.tool("socat").toString(), "-d", "-d", "PTY,rawer,link=" + path, "STDIO")
                .start();
        // The link appears before socat sets the terminal up, which would undo the read timeout of a quick driver.
        if (started.errorReader().lines().noneMatch(line -> line.contains("starting data transfer loop"))) {
            throw new IOException("socat could not make a pseudo-terminal at " + path);
        }
        socat = started;
        pump = new Thread(() -> serve(started), "emulated-amplifier");
        pump.setDaemon(true);
        pump.start();
    }

    public void unplug() throws IOException {
        Files.deleteIfExists(path);
        socat.destroyForcibly();
        try {
            pump.join();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public void close() throws IOException {
        unplug();
    }

    /** Samples are taken on schedule even when this thread runs late, as they are in an amplifier. */
    private void serve(Process process) {
        double periodNanos = 1e9 / (emulator.packetsPerSecond() * faults.speed());
        long start = System.nanoTime();
        long taken = 0;
        try {
            while (process.isAlive()) {
                ByteArrayOutputStream burst = new ByteArrayOutputStream();
                for (long now = System.nanoTime(); start + taken * periodNanos <= now; taken++) {
                    burst.writeBytes(powered ? spoil(emulator.packet(start + (long) (taken * periodNanos))) : off());
                }
                while (process.getInputStream().available() > 0) {
                    int command = process.getInputStream().read();
                    received.append((char) command);
                    burst.writeBytes(powered ? emulator.receive(command).getBytes(StandardCharsets.ISO_8859_1) : off());
                }
                burst.writeBytes(powered ? emulator.lateReply().getBytes(StandardCharsets.ISO_8859_1) : off());
                burst.writeTo(process.getOutputStream());
                process.getOutputStream().flush();
                LockSupport.parkNanos(faults.burstMillis() * 1_000_000L);
            }
        } catch (IOException unplugged) {
            process.destroyForcibly();
        }
    }

    private byte[] off() {
        emulator.restart();
        return new byte[0];
    }

    private byte[] spoil(byte[] packet) {
        if (packet.length == 0 || random.nextDouble() < faults.loss()) {
            return new byte[0];
        }
        if (random.nextDouble() >= faults.noise()) {
            return packet;
        }
        byte[] spoilt = new byte[1 + random.nextInt(2 * packet.length)];
        random.nextBytes(spoilt);
        System.arraycopy(packet, 0, spoilt, 0, Math.min(packet.length, spoilt.length));
        return spoilt;
    }
}
