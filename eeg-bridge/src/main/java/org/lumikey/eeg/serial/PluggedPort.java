package org.lumikey.eeg.serial;

import com.fazecast.jSerialComm.SerialPort;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * A USB or Bluetooth serial port, on which there may be an amplifier.
 *
 * @param path what to give as PORT
 * @param name what the device calls itself
 * @param cytonDongle whether it has the chip of a Cyton's dongle
 */
public record PluggedPort(String path, String name, boolean cytonDongle) {
    private static final int FTDI = 0x0403;
    private static final int FT231X = 0x6015;

    /** Those that are there now. Nothing is sent to any of them. */
    public static List<PluggedPort> all() {
        try {
            return Arrays.stream(SerialPort.getCommPorts())
                    .filter(port ->
                            port.getVendorID() > 0 || port.getSystemPortPath().contains("rfcomm"))
                    .map(port -> new PluggedPort(
                            port.getSystemPortPath(),
                            port.getPortDescription(),
                            port.getVendorID() == FTDI && port.getProductID() == FT231X))
                    .sorted(Comparator.comparing(PluggedPort::path))
                    .toList();
        } catch (LinkageError e) {
            // Opening any port explains what is wrong with the library.
            return List.of();
        }
    }
}
