package org.lumikey.eeg.file.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.lumikey.eeg.RecordingException;
import org.lumikey.eeg.file.scan.Findings;
import org.lumikey.eeg.file.text.TextLayout.Column;
import org.lumikey.eeg.file.text.TextLayout.Role;

/** A table of numbers that names no columns. Each is judged by its values, and a warning says what was assumed. */
final class HeaderlessText {
    /** The Unicorn Recorder can follow its 8 channels with 6 of motion, then a battery level and a counter. */
    private static final List<Integer> UNICORN_COUNTER_COLUMNS = List.of(14, 15);

    private static final int UNICORN_CHANNELS = 8;

    private HeaderlessText() {}

    static TextLayout layout(TextHead head, Findings findings) throws RecordingException {
        int width = head.width();
        if (head.rows().size() < width && head.rows().size() <= 64) {
            throw findings.refusal(
                    "has no line that names its " + width + " columns, and more columns than lines. Save "
                            + "it with a column for each channel and a line for each sample.");
        }
        boolean unicorn = !head.counts(0)
                && UNICORN_COUNTER_COLUMNS.stream().anyMatch(index -> index < width && head.counts(index));
        List<Column> columns = new ArrayList<>();
        int channels = 0;
        for (int index = 0; index < width; index++) {
            Column column = byValues(head, index)
                    .orElse(
                            unicorn && index >= UNICORN_CHANNELS
                                    ? new Column(index, "Aux " + (index + 1 - UNICORN_CHANNELS), Role.AUXILIARY)
                                    : new Column(index, "Ch" + (channels + 1), Role.EEG, OptionalDouble.empty()));
            channels += column.role() == Role.EEG ? 1 : 0;
            columns.add(column);
        }
        String others = columns.stream()
                .filter(column -> column.role() != Role.EEG)
                .map(column -> ", column " + (column.index() + 1) + " as " + column.name())
                .collect(Collectors.joining());
        findings.warn("names no columns. " + channels + " of " + width + " are taken as EEG" + others
                + ". If that is wrong, add a first line such as time,O1,Oz,O2,marker.");
        return new TextLayout(TextLayout.plainKind(head), head, head.firstRowLine(), columns, head.statedRate());
    }

    /** The column, if its values show that it is not a signal. */
    private static Optional<Column> byValues(TextHead head, int index) {
        boolean last = index == head.width() - 1 && index > 0;
        if (!head.isNumeric(index)) {
            boolean clock = TimeOfDayColumn.fits(head.column(index));
            return Optional.of(new Column(
                    index,
                    clock ? "Time" : last ? "Marker" : "Text",
                    clock ? Role.CLOCK : last ? Role.MARKER : Role.IGNORED));
        }
        if (TextLayout.isUnixTime(head.typical(index))) {
            return Optional.of(Column.unixTime(index, head.typical(index)));
        }
        if (head.counts(index) && head.rows().size() > 10) {
            return Optional.of(new Column(index, "Counter", Role.COUNTER));
        }
        if (head.risesEvenly(index)) {
            return Optional.of(CsvText.time(head, index, ""));
        }
        // A railed electrode is constant too, but far from the small numbers of event codes.
        boolean codes =
                head.holdsCodes(index) && head.isWhole(index) && head.typical(index) >= 0 && head.typical(index) < 256;
        return last && codes ? Optional.of(new Column(index, "Trigger", Role.MARKER)) : Optional.empty();
    }
}
