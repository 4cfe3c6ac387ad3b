package org.lumikey.eeg.file.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.lumikey.eeg.RecordingException;
import org.lumikey.eeg.file.scan.Findings;
import org.lumikey.eeg.file.text.TextLayout.Column;
import org.lumikey.eeg.file.text.TextLayout.Role;

/**
 * The files that BrainFlow saves, which name neither board nor rate. A row has the packet counter, the EEG in
 * microvolts, other sensors, the host's Unix time and, except in early files, a marker.
 */
final class BrainFlowText {
    /** EEG channels by the position of the time: PiEEG, Ganglion, Cyton, and Daisy or the synthetic board. */
    private static final Map<Integer, Integer> CHANNELS = Map.of(9, 8, 13, 4, 22, 8, 30, 16);

    private static final int EARLIEST_TIME_COLUMN = 9;
    private static final double LATEST_UNIX_SECONDS = 1e11;

    private BrainFlowText() {}

    /** A counter at the start of a row and Unix seconds at its end. A Ganglion gives each count twice. */
    static boolean matches(TextHead head) {
        int time = timeColumn(head);
        double[] counts = head.numbers(0);
        long steady = IntStream.range(1, counts.length)
                .filter(row -> counts[row] >= counts[row - 1] && counts[row] <= counts[row - 1] + 2)
                .count();
        return time >= EARLIEST_TIME_COLUMN
                && head.typical(time) < LATEST_UNIX_SECONDS
                && head.isWhole(0)
                && steady >= 0.8 * (counts.length - 1);
    }

    static TextLayout layout(TextHead head, Findings findings) throws RecordingException {
        int time = timeColumn(head);
        Integer channels = CHANNELS.get(time);
        if (channels == null) {
            throw findings.refusal("looks like a BrainFlow file, but no known board has " + head.width()
                    + " columns. Add a first line that names them, such as counter,O1,O2,timestamp,marker.");
        }
        List<Column> columns = new ArrayList<>();
        columns.add(new Column(0, "Counter", Role.COUNTER));
        for (int index = 1; index < time; index++) {
            columns.add(
                    index <= channels
                            ? new Column(index, "EEG " + index, Role.EEG)
                            : new Column(index, "Aux " + (index - channels), Role.AUXILIARY));
        }
        columns.add(Column.unixTime(time, head.typical(time)));
        columns.add(new Column(time + 1, "Marker", Role.MARKER));
        return new TextLayout(TextLayout.Kind.BRAINFLOW, head, head.firstRowLine(), columns, OptionalDouble.empty());
    }

    /** The boards' own rate nearest to the one measured by the host's clock, or NaN if none is near. */
    static double nominalRate(double measured) {
        return DoubleStream.of(125, 200, 250, 500, 1000, 1600, 2000, 4000, 8000, 16_000)
                .filter(rate -> Math.abs(measured / rate - 1) < 0.1)
                .findFirst()
                .orElse(Double.NaN);
    }

    private static int timeColumn(TextHead head) {
        for (int index = head.width() - 1; index >= Math.max(0, head.width() - 2); index--) {
            if (TextLayout.isUnixTime(head.typical(index))) {
                return index;
            }
        }
        return -1;
    }
}
