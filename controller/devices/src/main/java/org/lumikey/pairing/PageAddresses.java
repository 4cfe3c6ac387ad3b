package org.lumikey.pairing;

import java.io.IOException;
import java.net.Inet4Address;
import java.net.InetAddress;
import java.net.NetworkInterface;
import java.net.SocketException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** Where a phone finds the page. Only this computer is asked, never the network. */
public final class PageAddresses {
    private static final Path AVAHI = Path.of("/run/avahi-daemon/pid");
    private static final Path HOST_NAME = Path.of("/proc/sys/kernel/hostname");

    private PageAddresses() {}

    /**
     * Each as {@code host:port}, and none without a network. The name comes first, because a browser keeps its token
     * for one address, and a router may give the box another number.
     */
    public static List<String> find(int port) {
        return number().stream()
                .flatMap(number -> Stream.concat(localName().stream(), Stream.of(number)))
                .map(host -> host + ":" + port)
                .toList();
    }

    /** The name that avahi answers to, if it is running. */
    public static Optional<String> localName() {
        try {
            return Files.exists(AVAHI)
                    ? Optional.of(Files.readAllLines(HOST_NAME)
                                    .get(0)
                                    .toLowerCase(Locale.ROOT)
                                    .replaceFirst("\\..*", ""))
                            .filter(name -> name.matches("[a-z0-9-]+"))
                            .map(name -> name + ".local")
                    : Optional.empty();
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    /** Bridges and tunnels are made after the real interfaces, and so have higher indexes. */
    private static Optional<String> number() {
        try {
            return NetworkInterface.networkInterfaces()
                    .filter(PageAddresses::isUp)
                    .sorted(Comparator.comparingInt(NetworkInterface::getIndex))
                    .flatMap(NetworkInterface::inetAddresses)
                    .filter(address -> address instanceof Inet4Address && !address.isLoopbackAddress())
                    .map(InetAddress::getHostAddress)
                    .findFirst();
        } catch (SocketException e) {
            return Optional.empty();
        }
    }

    private static boolean isUp(NetworkInterface network) {
        try {
            return network.isUp();
        } catch (SocketException e) {
            return false;
        }
    }
}
