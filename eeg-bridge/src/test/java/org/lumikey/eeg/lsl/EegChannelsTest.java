package org.lumikey.eeg.lsl;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.InetAddress;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lumikey.eeg.Channel;
import org.lumikey.eeg.ChannelLabels;

class EegChannelsTest {
    private static final LslStream.Signal UNLABELLED = new LslStream.Signal("", "");

    @Test
    void theUnicornsOwnProgramGivesEightElectrodes() {
        LslStream stream = stream("UN-2021.05.36", "Data", 250, Collections.nCopies(17, UNLABELLED));
        assertThat(EegChannels.isRawEeg(stream)).isTrue();
        assertThat(eeg(stream)).containsExactly("Fz", "C3", "Cz", "C4", "Pz", "PO7", "Oz", "PO8");
    }

    @Test
    void aChannelsTypeOrItsCountingShowsThatItIsNotEeg() {
        LslStream.Signal battery = new LslStream.Signal("X1", "percent", "Battery");
        assertThat(eeg(stream("a", "EEG", 250, List.of(UNLABELLED, UNLABELLED, battery))))
                .containsExactly("Ch1");
    }

    @Test
    void bandPowersAreNotTakenForEeg() {
        LslStream powers = stream("obci_eeg2", "EEG", 250, Collections.nCopies(5, UNLABELLED));
        assertThat(EegChannels.isRawEeg(powers)).isFalse();
        assertThat(EegChannels.objection(powers).orElseThrow()).contains("band powers");
        assertThat(EegChannels.isRawEeg(stream("bands", "EEG", 0, List.of(UNLABELLED))))
                .isFalse();
        assertThat(EegChannels.isRawEeg(stream("obci_eeg1", "EEG", 250, Collections.nCopies(8, UNLABELLED))))
                .isTrue();
    }

    /** The second channel counts in one byte. */
    private static List<String> eeg(LslStream stream) {
        List<LslInlet.Sample> opening = IntStream.range(240, 272)
                .mapToObj(n -> new LslInlet.Sample(n, Arrays.copyOf(new double[] {Math.sin(n), n % 256}, 17)))
                .toList();
        return new EegChannels(stream)
                .channels(opening).stream()
                        .map(Channel::name)
                        .filter(ChannelLabels::mayBeEeg)
                        .toList();
    }

    private static LslStream stream(String name, String type, double rate, List<LslStream.Signal> channels) {
        return new LslStream(name, type, rate, "float32", "id", InetAddress.getLoopbackAddress(), 1, 1, channels);
    }
}
