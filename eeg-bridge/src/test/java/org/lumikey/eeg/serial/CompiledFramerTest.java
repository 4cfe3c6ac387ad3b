package org.lumikey.eeg.serial;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Framing after the optimising compiler has reached it, which takes about 6,000 packets. */
class CompiledFramerTest {
    private static final int READS = 12_000;
    private static final int PACKETS_IN_A_READ = 4;

    /** The inlining that breaks the copy is on by default only on Intel, so it is asked for here. It needs AVX-512. */
    @ParameterizedTest
    @ValueSource(strings = {"cyton", "unicorn"})
    void losesNoPacket(String amplifier) throws IOException, InterruptedException {
        Process child = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xbatch",
                        "-XX:+UseSerialGC",
                        "-XX:+IgnoreUnrecognizedVMOptions",
                        "-XX:+UnlockDiagnosticVMOptions",
                        "-XX:ArrayOperationPartialInlineSize=32",
                        "-cp",
                        System.getProperty("java.class.path"),
                        CompiledFramerTest.class.getName(),
                        amplifier)
                .redirectErrorStream(true)
                .start();

        assertThat(child.inputReader().lines()).endsWith(READS * PACKETS_IN_A_READ + " packets");
        assertThat(child.waitFor()).isZero();
    }

    public static void main(String[] args) {
        boolean cyton = args[0].equals("cyton");
        Emulator board =
                cyton ? new CytonEmulator(nanos -> new double[0]) : new UnicornEmulator(nanos -> new double[0]);
        (cyton ? "b" : UnicornLink.START).chars().forEach(board::receive);
        Framer framer = new Framer(cyton ? new CytonPackets(CytonOptions.DEFAULT, false) : new UnicornPackets());
        int found = 0;
        for (int read = 0; read < READS; read++) {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            for (int packet = 0; packet < PACKETS_IN_A_READ; packet++) {
                bytes.writeBytes(board.packet(0));
            }
            found += framer.add(bytes.toByteArray()).size();
        }
        System.out.println(found + " packets");
    }
}
