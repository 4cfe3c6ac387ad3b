package org.lumikey.eeg.file.scan;

import java.io.IOException;
import java.util.List;
import org.lumikey.eeg.StreamInfo;

/** The first pass over a format whose rate and scale are known before any row is read. */
public final class RowScan {
    private RowScan() {}

    /** Starts a pass over the rows. */
    public interface RowSource {
        Rows open() throws IOException;
    }

    /** Checks every row, finds the gaps, and opens the second pass. */
    public static Scan of(RowSource source, StreamInfo info, List<String> available, Findings findings)
            throws IOException {
        try (RowStatistics statistics = new RowStatistics(source.open())) {
            RowNumbering numbering = RowNumbering.scan(statistics, findings);
            statistics.report(findings);
            long samples = numbering.number(numbering.rows() - 1) + 1;
            findings.checkLength(samples, info.rate());
            return new Scan(
                    info,
                    samples,
                    available,
                    new RowBlocks(source.open(), numbering, info.channels().size(), 1));
        }
    }
}
