package org.lumikey.eeg.lsl;

import java.io.IOException;
import java.io.StringReader;
import java.net.InetAddress;
import java.util.ArrayList;
import java.util.List;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/**
 * What an outlet says about itself.
 *
 * @param rate zero for an irregular stream
 * @param format LSL's name for the type of its values
 * @param uid new each time the outlet starts
 * @param channels one for each channel, with empty labels and units where the outlet gives none
 */
public record LslStream(
        String name,
        String type,
        double rate,
        String format,
        String uid,
        InetAddress host,
        int dataPort,
        int servicePort,
        List<Signal> channels) {
    /** A channel's label, unit and type, each empty if the outlet gives none. */
    public record Signal(String label, String unit, String type) {
        /** A channel of no stated type. */
        public Signal(String label, String unit) {
            this(label, unit, "");
        }
    }

    private static final int MOST_CHANNELS = 4096;
    private static final int LONGEST_TEXT = 200;

    /** Reads an {@code <info>} document that came from this host. */
    static LslStream parse(String xml, InetAddress host) throws IOException {
        Element info = root(xml);
        int count = (int) number(info, "channel_count", 1, MOST_CHANNELS);
        List<Signal> channels = new ArrayList<>();
        children(info, "desc").stream()
                .flatMap(desc -> children(desc, "channels").stream())
                .flatMap(list -> children(list, "channel").stream())
                .limit(count)
                .forEach(channel ->
                        channels.add(new Signal(text(channel, "label"), text(channel, "unit"), text(channel, "type"))));
        while (channels.size() < count) {
            channels.add(new Signal("", ""));
        }
        return new LslStream(
                text(info, "name"),
                text(info, "type"),
                number(info, "nominal_srate", 0, 1e6),
                text(info, "channel_format"),
                text(info, "uid"),
                host,
                (int) number(info, "v4data_port", 0, 65_535),
                (int) number(info, "v4service_port", 0, 65_535),
                List.copyOf(channels));
    }

    private static Element root(String xml) throws IOException {
        try {
            DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
            // Anyone on the network can send this, so it may not name files or nest without end.
            factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            factory.setAttribute("jdk.xml.maxElementDepth", "50");
            DocumentBuilder builder = factory.newDocumentBuilder();
            builder.setErrorHandler(new DefaultHandler());
            return builder.parse(new InputSource(new StringReader(xml.trim()))).getDocumentElement();
        } catch (SAXException | ParserConfigurationException e) {
            throw new IOException("An LSL stream's description is not valid XML.", e);
        }
    }

    private static List<Element> children(Element parent, String name) {
        List<Element> found = new ArrayList<>();
        for (Node node = parent.getFirstChild(); node != null; node = node.getNextSibling()) {
            if (node instanceof Element element && element.getTagName().equals(name)) {
                found.add(element);
            }
        }
        return found;
    }

    /** Without control characters, because the text ends up on terminals and in request lines. */
    private static String text(Element parent, String name) {
        String text = children(parent, name).stream()
                .findFirst()
                .map(element ->
                        element.getTextContent().replaceAll("\\p{Cc}", " ").strip())
                .orElse("");
        return text.substring(0, Math.min(text.length(), LONGEST_TEXT));
    }

    private static double number(Element parent, String name, double least, double most) throws IOException {
        String text = text(parent, name);
        double value = text.matches("\\d+(\\.\\d*)?([eE][+-]?\\d+)?") ? Double.parseDouble(text) : Double.NaN;
        if (!(value >= least && value <= most)) {
            throw new IOException("An LSL stream gives '" + text + "' as its " + name + ".");
        }
        return value;
    }
}
