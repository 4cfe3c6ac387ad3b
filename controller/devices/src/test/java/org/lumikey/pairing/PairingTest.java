package org.lumikey.pairing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lumikey.pairing.PairingWindow.Paired;
import org.lumikey.pairing.PairingWindow.Refusal;
import org.lumikey.screen.Invitation;
import org.lumikey.store.Home;
import org.lumikey.view.Event;
import org.lumikey.view.Page;
import org.lumikey.view.State;
import org.lumikey.view.View;

class PairingTest {
    private static final long SECOND = 1_000_000_000;

    @TempDir
    Path folder;

    private long nanos;
    private PairedPhones phones;
    private PairingWindow window;
    private ButtonPairing button;
    private List<String> addresses = List.of("lumikey.local:8730");
    private Optional<Invitation> displayed;

    @BeforeEach
    void switchOn() {
        phones = new PairedPhones(new Home(folder));
        window = new PairingWindow(phones, () -> nanos);
        button = new ButtonPairing(window, () -> addresses, invitation -> displayed = invitation);
    }

    @Test
    void aNewBoxShowsItsAddressAndAfterAPressACodeThatWorksOnce() throws IOException {
        show(State.WAITING);
        assertThat(displayed).contains(new Invitation(addresses, ""));

        button.press();
        show(State.STOPPED);
        String code = displayed.orElseThrow().code();
        Paired paired = (Paired) window.guess(from(1), code.substring(0, 3) + " " + code.substring(3), "Bo's\n\tphone");
        show(State.STOPPED);

        assertThat(phones.holderOf(paired.token()).orElseThrow().name()).isEqualTo("Bo's phone");
        assertThat(window.guess(from(2), code, "")).isEqualTo(Refusal.CLOSED);
        assertThat(displayed).isEmpty();
    }

    @Test
    void theWindowLastsTwoMinutes() throws IOException {
        String code = window.open();
        nanos += 119 * SECOND;
        assertThat(window.code()).contains(code);

        nanos += SECOND;

        assertThat(window.guess(from(1), code, "")).isEqualTo(Refusal.CLOSED);
    }

    @Test
    void aPatientWhoCanTypeKeepsTheDisplay() {
        button.press();
        show(State.TYPING);
        assertThat(window.code()).as("after a press that answered a call").isEmpty();

        button.press();
        show(State.STOPPED);
        show(State.PAUSED);

        assertThat(window.code()).isEmpty();
        assertThat(displayed).isEmpty();
    }

    @Test
    void aBoxWithNoNetworkSaysSoOnlyAfterAPress() {
        addresses = List.of();
        show(State.WAITING);
        assertThat(displayed).isEmpty();

        button.press();
        show(State.STOPPED);

        assertThat(displayed.orElseThrow().addresses()).isEmpty();
    }

    @Test
    void changingAddressBuysOnlyTwentyGuesses() throws IOException {
        String code = window.open();
        for (int address = 1; address <= 20; address++) {
            assertThat(window.guess(from(address), "no", "")).isEqualTo(Refusal.WRONG_CODE);
        }

        assertThat(window.guess(from(21), code, "")).isEqualTo(Refusal.CLOSED);
    }

    @Test
    void formatOneIsReadAndADamagedLineCostsOnlyItsOwnPhone() throws IOException {
        try (InputStream sample = getClass().getResourceAsStream("phones-format-1.txt")) {
            Files.writeString(folder.resolve("phones.txt"), new String(sample.readAllBytes(), "UTF-8") + "\0\0\t\t\n");
        }

        assertThat(phones.holderOf("not-a-real-token").orElseThrow().name()).isEqualTo("Zoë's phone");
        assertThat(phones.all()).hasSize(1);
        assertThat(phones.holderOf("")).isEmpty();
    }

    @Test
    void aLaterFormatIsRefusedAndLeftAsItIs() throws IOException {
        Path file = Files.writeString(folder.resolve("phones.txt"), "lumikey phones 2\n");

        assertThatIOException().isThrownBy(() -> phones.add("Phone")).withMessageContaining("newer Lumikey");
        assertThat(file).hasContent("lumikey phones 2");
    }

    private void show(State state) {
        button.observe(
                0, new Event.Shown(new View(0, state, new Page("", "", "", "", List.of()), List.of(), List.of())));
    }

    private static InetAddress from(int host) throws IOException {
        return InetAddress.getByAddress(new byte[] {(byte) 192, 0, 2, (byte) host});
    }
}
