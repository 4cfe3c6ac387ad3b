package org.lumikey.eeg.lsl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.net.InetAddress;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.lumikey.eeg.Channel;

/** The parts of the inlet that touch no socket. */
class LslParsingTest {
    private static final InetAddress HOST = InetAddress.getLoopbackAddress();
    private static final String INFO = "<?xml version=\"1.0\"?><info><name>A &amp; B</name><type>EEG</type>"
            + "<channel_count>2</channel_count><nominal_srate>2.5e2</nominal_srate>"
            + "<channel_format>int16</channel_format><uid>u</uid><v4data_port>16572</v4data_port>"
            + "<v4service_port>16573</v4service_port><desc><name>other</name><channels><channel><label>Oz</label>"
            + "<unit>volts</unit></channel></channels></desc></info>";

    @Test
    void namesAndScalesChannelsAndHoldsOverValuesThatAreNotNumbers() throws IOException {
        LslStream stream = LslStream.parse(INFO, HOST);
        EegChannels channels = new EegChannels(stream);

        assertThat(stream.name()).isEqualTo("A & B");
        assertThat(stream.rate()).isEqualTo(250);
        assertThat(channels.channels(List.of())).extracting(Channel::name).containsExactly("Oz", "Ch2");
        assertThat(channels.microvolts(new double[] {0.5, Double.NaN})).containsExactly(500_000, 0);
        assertThat(channels.microvolts(new double[] {Double.POSITIVE_INFINITY, 3}))
                .containsExactly(500_000, 3);
    }

    @Test
    void refusesAbsurdSizesEntitiesAndEndlessNesting() {
        for (String xml : List.of(
                INFO.replace(">2<", ">2000000000<"),
                INFO.replace("?><info>", "?><!DOCTYPE info [<!ENTITY a 'b'>]><info>"),
                INFO.replace("other", "<a>".repeat(100_000) + "</a>".repeat(100_000)))) {
            assertThatIOException().isThrownBy(() -> LslStream.parse(xml, HOST));
        }
    }

    @Property(seed = "1", tries = 300)
    void readsOrRefusesAnyDamagedDescription(@ForAll long seed) {
        Random random = new Random(seed);
        char[] xml = INFO.toCharArray();
        xml[random.nextInt(xml.length)] = (char) random.nextInt(128);
        try {
            assertThat(LslStream.parse(new String(xml), HOST).channels()).hasSizeBetween(1, 9);
        } catch (IOException refused) {
            assertThat(refused).hasMessageContaining("LSL stream");
        }
    }

    @Property(seed = "2", tries = 60)
    void readsSamplesInEitherByteOrderHoweverTheyAreSplit(
            @ForAll boolean bigEndian, @ForAll @IntRange(min = 1, max = 40) int piece) throws IOException {
        ByteOrder order = bigEndian ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
        byte[] feed = feed(order);
        SampleParser parser = new SampleParser(ValueFormat.INT16, 2, 250, order);
        List<LslInlet.Sample> samples = new ArrayList<>();
        for (int at = 0; at < feed.length; at += piece) {
            samples.addAll(parser.add(Arrays.copyOfRange(feed, at, at + piece), Math.min(piece, feed.length - at)));
        }

        assertThat(samples).extracting(LslInlet.Sample::seconds).containsExactly(10.0, 10.004);
        assertThat(samples.get(1).values()).containsExactly(3, -4);
    }

    @Property(seed = "3", tries = 500)
    void readsOrRefusesAnyDamagedFeed(@ForAll @IntRange(max = 43) int at, @ForAll byte value) {
        byte[] feed = feed(ByteOrder.LITTLE_ENDIAN);
        feed[at] = value;
        try {
            assertThat(new SampleParser(ValueFormat.INT16, 2, 250, ByteOrder.LITTLE_ENDIAN).add(feed, feed.length))
                    .hasSizeLessThan(5);
        } catch (IOException refused) {
            assertThat(refused).hasMessageMatching(".*(tag|pattern).*");
        }
    }

    @Test
    void movesUnevenOldAndDriftingStampsOntoOurClock() {
        StampClock clock = new StampClock(OptionalDouble.of(1000));
        assertThat(clock.nanos(1049.9, 50_000_000_000L)).isCloseTo(49_900_000_000L, within(10L));
        assertThat(clock.nanos(1049.899, 80_000_000_000L)).isCloseTo(49_899_000_000L, within(10L));
        clock.update(OptionalDouble.of(1000.001));
        clock.update(OptionalDouble.empty());
        assertThat(clock.nanos(1070, 80_000_000_000L)).isCloseTo(69_999_000_000L, within(10L));
    }

    @Test
    void fallsBackOnArrivalWhenStampsCannotBeTrue() {
        for (double wrong : new double[] {1.7e9, 0, Double.NaN}) {
            assertThat(new StampClock(OptionalDouble.of(0)).nanos(wrong, 50_000_000_000L))
                    .isEqualTo(50_000_000_000L);
            StampClock running = new StampClock(OptionalDouble.of(0));
            running.nanos(49.9, 50_000_000_000L);
            assertThat(running.nanos(wrong, 51_000_000_000L)).isEqualTo(51_000_000_000L);
            assertThat(running.trustsStamps()).isFalse();
        }
    }

    private static byte[] feed(ByteOrder order) {
        ByteBuffer feed = ByteBuffer.allocate(44).order(order);
        feed.put((byte) 2).putDouble(123_456.789).putShort((short) 261).putShort((short) -262);
        feed.put((byte) 2).putDouble(123_456.789).putShort((short) 259).putShort((short) -260);
        feed.put((byte) 2).putDouble(10).putShort((short) 1).putShort((short) -2);
        return feed.put((byte) 1).putShort((short) 3).putShort((short) -4).array();
    }
}
