package org.lumikey.calibrate;

import java.util.Arrays;
import java.util.List;
import org.lumikey.decode.Trial;
import org.lumikey.eeg.SampleBlock;

/**
 * The EEG of one cued trial.
 *
 * @param trial what flickered, and when
 * @param blocks in order, from just before its start to its end, perhaps with short gaps
 */
public record Epoch(Trial trial, List<SampleBlock> blocks) {
    /** One channel from the trial's start on. A straight line crosses each gap, so later samples keep their phase. */
    double[] channel(int channel, double rate) {
        long first = blocks.get(0).first();
        double[] values = new double[(int) (blocks.get(blocks.size() - 1).end() - first)];
        int end = 0;
        for (SampleBlock block : blocks) {
            int from = (int) (block.first() - first);
            System.arraycopy(block.microvolts()[channel], 0, values, from, block.length());
            for (int i = end; i < from; i++) {
                values[i] = values[end - 1] + (values[from] - values[end - 1]) * (i - end + 1) / (from - end + 1);
            }
            end = from + block.length();
        }
        long skipped = Math.round(trial.startSeconds() * rate) - first;
        return Arrays.copyOfRange(values, (int) Math.max(0, Math.min(values.length, skipped)), values.length);
    }
}
