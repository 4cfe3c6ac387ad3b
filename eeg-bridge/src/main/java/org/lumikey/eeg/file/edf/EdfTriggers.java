package org.lumikey.eeg.file.edf;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongToDoubleFunction;
import org.lumikey.eeg.Annotation;
import org.lumikey.eeg.RecordingException;
import org.lumikey.eeg.file.scan.Findings;
import org.lumikey.eeg.file.scan.Limits;

/** Turns a trigger signal, such as BioSemi's Status, into an annotation for each change to a code other than zero. */
final class EdfTriggers {
    /** The bits of Status above these report on the amplifier. */
    private static final int TRIGGER_BITS = 0xFFFF;
    /** Trigger inputs 9 to 16 read high when only an 8-bit port is wired to them. */
    private static final int UNWIRED_BITS = 0xFF00;
    /** A code that is held for less is a pulse, which marks an instant. */
    private static final double SHORTEST_SPAN_SECONDS = 0.5;

    private static final double MOST_CHANGES_A_SECOND = 70;

    private record Change(double seconds, long code) {}

    private final EdfSignal signal;
    private final EdfHeader header;
    private final Findings findings;
    private final boolean isStatus;

    EdfTriggers(EdfSignal signal, EdfHeader header, Findings findings) {
        this.signal = signal;
        this.header = header;
        this.findings = findings;
        isStatus = header.sampleBytes() == 3 && signal.label().equalsIgnoreCase("Status");
    }

    /** Reads the signal in every record, given the time at which each starts. */
    void annotate(RandomAccessFile file, long records, LongToDoubleFunction startSeconds) throws IOException {
        double most = Math.min(
                Limits.ANNOTATIONS / 2.0, 10 + MOST_CHANGES_A_SECOND * header.recordSeconds() * (double) records);
        List<Change> changes = new ArrayList<>();
        for (long record = 0; record < records; record++) {
            int[] values = header.digitals(file, signal, record);
            for (int i = 0; i < values.length; i++) {
                long code = isStatus
                        ? values[i] & TRIGGER_BITS
                        : Math.round(signal.scale().physical(values[i]));
                if (changes.isEmpty() || code != changes.get(changes.size() - 1).code()) {
                    changes.add(new Change(
                            startSeconds.applyAsDouble(record) + i * header.recordSeconds() / values.length, code));
                }
            }
            if (changes.size() > most) {
                findings.warn("has a signal " + Findings.quote(signal.label())
                        + " that changes too often to be read as markers.");
                return;
            }
        }
        if (changes.size() > 1) {
            annotate(changes, startSeconds.applyAsDouble(records - 1) + header.recordSeconds());
        }
    }

    private void annotate(List<Change> changes, double endSeconds) throws RecordingException {
        boolean unwired =
                isStatus && changes.stream().allMatch(change -> (change.code() & UNWIRED_BITS) == UNWIRED_BITS);
        for (int i = 0; i < changes.size(); i++) {
            Change change = changes.get(i);
            long code = unwired ? change.code() & ~UNWIRED_BITS : change.code();
            double held = (i + 1 < changes.size() ? changes.get(i + 1).seconds() : endSeconds) - change.seconds();
            if (code != 0) {
                String text = Long.toString(code);
                findings.reserve(text);
                findings.annotate(new Annotation(change.seconds(), held < SHORTEST_SPAN_SECONDS ? 0 : held, text));
            }
        }
    }
}
