package org.lumikey.eeg.file.xdf;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.lumikey.eeg.ChannelLabels;
import org.lumikey.eeg.file.scan.DecimalMark;
import org.lumikey.eeg.file.scan.Findings;
import org.lumikey.eeg.file.scan.Limits;
import org.lumikey.eeg.lsl.KnownSenders;

/**
 * The header of one stream in an XDF file.
 *
 * @param type such as EEG or Markers
 * @param nominalRate zero for an irregular stream
 */
record XdfStream(int id, String name, String type, double nominalRate, XdfFormat format, List<XdfChannel> signals) {
    private static final List<String> CHANNEL = List.of("info", "desc", "channels", "channel");
    private static final List<String> ROOT = List.of("info");
    private static final int LONGEST_FIELD = 80;

    /** One channel. The type and unit are empty where the header does not give them. */
    record XdfChannel(String label, String type, String unit) {
        boolean mayBeEeg() {
            return ChannelLabels.mayBeEeg(label) && ChannelLabels.mayBeEeg(type.isEmpty() ? "EEG" : type);
        }
    }

    /** Empty if the header is not well-formed XML, or lacks a usable format or channel count. */
    static Optional<XdfStream> parse(int id, byte[] xml) {
        Map<String, String> fields = new HashMap<>();
        List<XdfChannel> described = new ArrayList<>();
        try {
            read(new String(xml, UTF_8).trim(), fields, described);
        } catch (XMLStreamException e) {
            return Optional.empty();
        }
        double count = DecimalMark.POINT.parse(fields.getOrDefault("channel_count", ""));
        double rate = DecimalMark.POINT.parse(
                fields.getOrDefault("nominal_srate", "0").replace(',', '.'));
        if (!(count >= 1 && count <= Limits.CHANNELS && (rate == 0 || Limits.isRate(rate)))) {
            return Optional.empty();
        }
        if (described.isEmpty()) {
            KnownSenders.channelNames(
                            fields.getOrDefault("name", ""), fields.getOrDefault("type", ""), rate, (int) count)
                    .forEach(label -> described.add(new XdfChannel(label, "", "")));
        }
        List<XdfChannel> signals = IntStream.range(0, (int) count)
                .mapToObj(index -> index < described.size() ? described.get(index) : signal(Map.of(), index))
                .toList();
        return XdfFormat.named(fields.getOrDefault("channel_format", ""))
                .map(format -> new XdfStream(
                        id, fields.getOrDefault("name", ""), fields.getOrDefault("type", ""), rate, format, signals));
    }

    boolean isEeg() {
        boolean typed = type.equalsIgnoreCase("EEG")
                || type.equalsIgnoreCase("EXG")
                || !KnownSenders.channelNames(name, type, nominalRate, signals.size())
                        .isEmpty();
        return format != XdfFormat.STRING && typed && !isSpectrum();
    }

    boolean isSpectrum() {
        return KnownSenders.isSpectrum(name, signals.size());
    }

    /** Some marker streams claim a regular rate, so that alone does not make a stream a signal. */
    boolean isMarkers() {
        return format == XdfFormat.STRING
                || type.toLowerCase(Locale.ROOT).contains("marker")
                || (nominalRate == 0 && signals.size() == 1 && !isEeg());
    }

    List<String> labels() {
        return signals.stream().map(XdfChannel::label).toList();
    }

    private static void read(String xml, Map<String, String> fields, List<XdfChannel> signals)
            throws XMLStreamException {
        // Without a DTD there are no entities, so a header can neither read a file nor expand without bound.
        if (xml.contains("<!DOCTYPE")) {
            throw new XMLStreamException("A stream header has no DTD.");
        }
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        factory.setProperty(XMLInputFactory.IS_COALESCING, true);
        XMLStreamReader reader = factory.createXMLStreamReader(new StringReader(xml));
        List<String> path = new ArrayList<>();
        Map<String, String> channel = new HashMap<>();
        while (reader.hasNext()) {
            int event = reader.next();
            if (event == XMLStreamConstants.START_ELEMENT) {
                path.add(reader.getLocalName());
            } else if (event == XMLStreamConstants.CHARACTERS && !path.isEmpty()) {
                List<String> parent = path.subList(0, path.size() - 1);
                if (parent.equals(ROOT) || parent.equals(CHANNEL)) {
                    String text = Findings.printable(reader.getText());
                    (parent.equals(ROOT) ? fields : channel)
                            .put(path.get(parent.size()), text.substring(0, Math.min(text.length(), LONGEST_FIELD)));
                }
            } else if (event == XMLStreamConstants.END_ELEMENT) {
                if (path.equals(CHANNEL) && signals.size() < Limits.CHANNELS) {
                    signals.add(signal(channel, signals.size()));
                    channel = new HashMap<>();
                }
                path.remove(path.size() - 1);
            }
        }
    }

    private static XdfChannel signal(Map<String, String> fields, int index) {
        String unnamed = fields.getOrDefault("name", "Channel " + (index + 1));
        return new XdfChannel(
                fields.getOrDefault("label", unnamed),
                fields.getOrDefault("type", ""),
                fields.getOrDefault("unit", ""));
    }
}
