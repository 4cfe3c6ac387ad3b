package org.lumikey.calibrate;

import java.util.Arrays;
import java.util.List;
import org.lumikey.decode.Trial;
import org.lumikey.eeg.SampleBlock;

/**
 * The EEG of one cued trial.
 *
 * @param trial what flickered, and when
 * @param blocks consecutive, from just before its start to its end
 */
public record Epoch(Trial trial, List<SampleBlock> blocks) {
    /** One channel from the trial's start on. */
    double[] channel(int channel, double rate) {
        long skipped = Math.max(
                0, Math.round(trial.startSeconds() * rate) - blocks.get(0).first());
        return blocks.stream()
                .flatMapToDouble(block -> Arrays.stream(block.microvolts()[channel]))
                .skip(skipped)
                .toArray();
    }
}
