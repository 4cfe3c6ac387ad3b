package org.lumikey.eeg.serial;

/** An amplifier's side of a serial protocol, as bytes in and bytes out. {@link EmulatedPort} puts it on a wire. */
public interface Emulator {
    /** What the electrodes pick up. */
    interface Signal {
        /** Microvolts at a time of {@link System#nanoTime}. Channels beyond the array's end read zero. */
        double[] at(long nanos);
    }

    /** By the amplifier's own oscillator. */
    double packetsPerSecond();

    /** The next packet, whose sample is taken at this time, or nothing if the amplifier is not streaming. */
    byte[] packet(long nanos);

    /** Takes a byte from the host and gives the reply, if any. */
    default String receive(int command) {
        return "";
    }

    /** A reply that has fallen due with time alone. */
    default String lateReply() {
        return "";
    }

    /** Returns to the state after switching on. */
    void restart();
}
