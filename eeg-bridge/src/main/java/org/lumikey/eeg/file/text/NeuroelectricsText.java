package org.lumikey.eeg.file.text;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import org.lumikey.eeg.file.scan.Findings;
import org.lumikey.eeg.file.text.TextLayout.Column;
import org.lumikey.eeg.file.text.TextLayout.Role;

/**
 * The .easy files of Neuroelectrics' Enobio and Starstim, which have no header. A row is whole numbers: 8, 20 or 32
 * channels in nanovolts, perhaps three of acceleration and an external input, a trigger, and Unix milliseconds.
 */
final class NeuroelectricsText {
    private static final Set<Integer> OTHER_SENSORS = Set.of(0, 1, 3, 4);
    /** Half a microvolt. EEG in microvolts does not move by as much from one sample to the next. */
    private static final double LEAST_STEP = 500;

    private NeuroelectricsText() {}

    static boolean matches(TextHead head) {
        int channels = channels(head);
        double time = head.typical(head.width() - 1);
        return channels > 0
                && time > 1e11
                && time < 1e14
                && IntStream.range(0, channels).allMatch(head::isWhole)
                && head.holdsCodes(head.width() - 2)
                && 2
                                * IntStream.range(0, channels)
                                        .filter(index -> medianStep(head.numbers(index)) > LEAST_STEP)
                                        .count()
                        > channels;
    }

    static TextLayout layout(TextHead head, Findings findings) {
        int channels = channels(head);
        int time = head.width() - 1;
        List<Column> columns = new ArrayList<>();
        for (int index = 0; index < time - 1; index++) {
            columns.add(
                    index < channels
                            ? new Column(index, "EEG " + (index + 1), Role.EEG, OptionalDouble.of(1e-3))
                            : new Column(index, "Aux " + (index + 1 - channels), Role.AUXILIARY));
        }
        columns.add(new Column(time - 1, "Trigger", Role.MARKER));
        columns.add(Column.unixTime(time, head.typical(time)));
        findings.warn(
                "names no columns, and is read as Neuroelectrics' layout: " + channels + " channels in nanovolts.");
        return new TextLayout(
                TextLayout.Kind.NEUROELECTRICS, head, head.firstRowLine(), columns, OptionalDouble.empty());
    }

    private static int channels(TextHead head) {
        return IntStream.of(8, 20, 32)
                .filter(count -> OTHER_SENSORS.contains(head.width() - 2 - count))
                .findFirst()
                .orElse(0);
    }

    private static double medianStep(double[] values) {
        return IntStream.range(1, values.length)
                .mapToDouble(row -> Math.abs(values[row] - values[row - 1]))
                .sorted()
                .skip(values.length / 2)
                .findFirst()
                .orElse(0);
    }
}
