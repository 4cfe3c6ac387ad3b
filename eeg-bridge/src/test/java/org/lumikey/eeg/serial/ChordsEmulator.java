package org.lumikey.eeg.serial;

import java.nio.ByteBuffer;
import java.util.Arrays;

/** A board with the Chords firmware, behind an analogue stage whose range is a millivolt either way. */
public final class ChordsEmulator implements Emulator {
    private static final long SECOND = 1_000_000_000;

    private final Signal signal;
    private final String name;
    private final int channels;
    private final int rate;
    private final int bits;
    private final StringBuilder command = new StringBuilder();
    private boolean firmwareOf2024;
    private long deafNanos;
    private long firstByteNanos;
    private long lastByteNanos;
    private boolean streaming;
    private int counter;

    public ChordsEmulator(Signal signal, String name, int channels, int rate, int bits) {
        this.signal = signal;
        this.name = name;
        this.channels = channels;
        this.rate = rate;
        this.bits = bits;
    }

    /** A command is then over after a second of silence, not at its line feed. */
    public ChordsEmulator withFirmwareOf2024() {
        firmwareOf2024 = true;
        return this;
    }

    /** Like an Uno, which restarts when its port is opened and hears nothing for two seconds. */
    public ChordsEmulator restartingOnOpen() {
        deafNanos = 2 * SECOND;
        return this;
    }

    @Override
    public double packetsPerSecond() {
        return rate;
    }

    @Override
    public String receive(int letter) {
        lastByteNanos = System.nanoTime();
        firstByteNanos = firstByteNanos == 0 ? lastByteNanos : firstByteNanos;
        if (lastByteNanos - firstByteNanos < deafNanos) {
            return "";
        }
        streaming = false;
        command.append((char) letter);
        return letter == '\n' && !firmwareOf2024 ? obey() : "";
    }

    @Override
    public String lateReply() {
        return firmwareOf2024 && !command.isEmpty() && System.nanoTime() - lastByteNanos > SECOND ? obey() : "";
    }

    @Override
    public byte[] packet(long nanos) {
        if (!streaming) {
            return new byte[0];
        }
        ByteBuffer packet = ByteBuffer.allocate(4 + 2 * channels).put(new byte[] {(byte) 0xC7, 0x7C, (byte) counter++});
        int middle = 1 << (bits - 1);
        for (double microvolts : Arrays.copyOf(signal.at(nanos), channels)) {
            packet.putShort((short) Math.max(
                    0, Math.min(2 * middle - 1, Math.round(middle * (1 + microvolts / 1000)))));
        }
        return packet.put((byte) 1).array();
    }

    @Override
    public void restart() {
        streaming = false;
        command.setLength(0);
    }

    private String obey() {
        String text = command.toString().strip();
        command.setLength(0);
        streaming = text.equals("START");
        return switch (text) {
            case "WHORU" -> name + "\r\n";
            case "START", "STOP" -> "";
            default -> firmwareOf2024 ? "" : "UNKNOWN COMMAND\r\n";
        };
    }
}
