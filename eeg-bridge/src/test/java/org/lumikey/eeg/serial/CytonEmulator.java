package org.lumikey.eeg.serial;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.function.LongToIntFunction;

/** A Cyton with firmware 3 and its dongle. Set it up before plugging it in. */
public final class CytonEmulator implements Emulator {
    /** The ways in which a board can differ from a healthy one. */
    public enum Behaviour {
        HEALTHY,
        /** Switched off or on another radio channel: only the dongle answers. */
        UNREACHABLE,
        /** Answers commands but never streams. */
        MUTE,
        /** Sends 0x41 in place of the counter, and the counter as data. */
        SHIFTED,
        /** Knows only v, b and s, and has a banner of one line, like other projects' emulators. */
        MINIMAL
    }

    private static final int[] GAINS = {1, 2, 4, 6, 8, 12, 24};
    private static final String CHANNEL_LETTERS = "12345678QWERTYUI";

    private final Signal signal;
    private final int[] gains = new int[16];
    private final boolean[] testCurrent = new boolean[16];
    private final StringBuilder command = new StringBuilder();
    private volatile Behaviour behaviour = Behaviour.HEALTHY;
    private LongToIntFunction light = nanos -> 0;
    private double[] ohms = new double[16];
    private double[] before = new double[16];
    private boolean daisyFitted;
    private boolean daisyInUse;
    private boolean analog;
    private boolean streaming;
    private int counter;
    private final boolean[] off = new boolean[16];
    private int boardChannel = 1;
    private volatile int dongleChannel = 1;

    public CytonEmulator(Signal signal) {
        this.signal = signal;
        restart();
    }

    public CytonEmulator withDaisy() {
        daisyFitted = true;
        daisyInUse = true;
        return this;
    }

    /** Wires a photodiode to D11. The function gives counts from 0 to 1023 at a time of {@link System#nanoTime}. */
    public CytonEmulator withPhotodiode(LongToIntFunction counts) {
        light = counts;
        return this;
    }

    public CytonEmulator withImpedances(double... channelOhms) {
        ohms = Arrays.copyOf(channelOhms, 16);
        return this;
    }

    /** Puts the board and its dongle on these radio channels. */
    public CytonEmulator onRadioChannels(int board, int dongle) {
        boardChannel = board;
        dongleChannel = dongle;
        return this;
    }

    public int dongleChannel() {
        return dongleChannel;
    }

    /** May be called at any time. */
    public CytonEmulator behave(Behaviour how) {
        behaviour = how;
        return this;
    }

    @Override
    public double packetsPerSecond() {
        return 250;
    }

    @Override
    public void restart() {
        reset();
        analog = false;
    }

    @Override
    public String receive(int letter) {
        if (command.isEmpty() ? letter == 0xF0 : command.charAt(0) == 0xF0) {
            return askDongle(command.append((char) letter).toString());
        }
        if (!isReachable()) {
            return "Failure: Communications timeout - Device failed to poll Host$$$";
        }
        if (behaviour == Behaviour.MINIMAL && "vbs".indexOf(letter) < 0) {
            return "";
        }
        command.append((char) letter);
        int length =
                switch (command.charAt(0)) {
                    case 'x' -> 9;
                    case 'z' -> 5;
                    case '/' -> 2;
                    default -> 1;
                };
        if (command.length() < length) {
            return "";
        }
        String whole = command.toString();
        command.setLength(0);
        return obey(whole);
    }

    @Override
    public byte[] packet(long nanos) {
        if (!streaming || behaviour == Behaviour.MUTE || behaviour == Behaviour.UNREACHABLE) {
            return new byte[0];
        }
        double[] now = Arrays.copyOf(signal.at(nanos), 16);
        for (int channel = 0; channel < now.length; channel++) {
            if (testCurrent[channel]) {
                now[channel] += 6e-3 * (ohms[channel] + 2200) * Math.sin(2 * Math.PI * counter / 8);
            }
        }
        ByteBuffer packet = ByteBuffer.allocate(33).put((byte) 0xA0);
        if (behaviour == Behaviour.SHIFTED) {
            packet.put((byte) 0x41);
        }
        packet.put((byte) counter);
        int first = daisyInUse && counter % 2 == 0 ? 8 : 0;
        for (int channel = first; channel < first + 8; channel++) {
            double microvolts = off[channel] ? 0 : daisyInUse ? (now[channel] + before[channel]) / 2 : now[channel];
            long counts = Math.round(microvolts * gains[channel] * 8_388_607 / 4_500_000);
            int clipped = (int) Math.max(-8_388_608, Math.min(8_388_607, counts));
            packet.put((byte) (clipped >> 16)).putShort((short) clipped);
        }
        packet.putShort((short) (analog ? light.applyAsInt(nanos) : 320));
        before = now;
        counter++;
        return packet.put(32, (byte) (analog ? 0xC1 : 0xC0)).array();
    }

    private boolean isReachable() {
        return behaviour != Behaviour.UNREACHABLE && boardChannel == dongleChannel;
    }

    private String askDongle(String text) {
        if (text.length() < (text.endsWith("\2") && text.length() == 2 ? 3 : 2)) {
            return "";
        }
        command.setLength(0);
        if (text.charAt(1) == 7) {
            return isReachable() ? "Success: System is Up$$$" : "Failure: System is Down$$$";
        }
        dongleChannel = text.charAt(1) == 2 ? text.charAt(2) : dongleChannel;
        String outcome = text.charAt(1) == 2 || isReachable() ? "Success" : "Failure";
        return outcome + ": Host on Channel number: " + dongleChannel + (char) dongleChannel + "$$$";
    }

    private String obey(String text) {
        switch (text.charAt(0)) {
            case 'v':
                reset();
                return banner();
            case 'b':
                streaming = true;
                counter = 0;
                before = new double[16];
                return "";
            case 's':
                streaming = false;
                return "";
            case 'c':
                daisyInUse = false;
                return daisyFitted ? "daisy removed$$$" : "";
            case '/':
                analog = text.equals("/2");
                return analog ? "Success: analog$$$" : "Success: default$$$";
            case 'x':
                if (!text.matches("x.[01][0-6][0-7][01]{3}X")) {
                    return "Failure: Err: 9th char not X$$$";
                }
                off[channel(text)] = text.charAt(2) == '1';
                gains[channel(text)] = GAINS[text.charAt(3) - '0'];
                return "Success: Channel set for " + (channel(text) + 1) + "$$$";
            case 'z':
                testCurrent[channel(text)] = text.endsWith("01Z");
                return "Success: Lead off set for " + (channel(text) + 1) + "$$$";
            default:
                return "";
        }
    }

    private static int channel(String command) {
        return CHANNEL_LETTERS.indexOf(command.charAt(1));
    }

    private void reset() {
        streaming = false;
        daisyInUse = daisyFitted;
        Arrays.fill(gains, 24);
        Arrays.fill(off, false);
        Arrays.fill(testCurrent, false);
    }

    private String banner() {
        if (behaviour == Behaviour.MINIMAL) {
            return "Some simulator$$$";
        }
        return "OpenBCI V3 8-16 channel\nOn Board ADS1299 Device ID: 0x3E\n"
                + (daisyFitted ? "On Daisy ADS1299 Device ID: 0x3E\n" : "")
                + "LIS3DH Device ID: 0x33\nFirmware: v3.1.2\n$$$";
    }
}
