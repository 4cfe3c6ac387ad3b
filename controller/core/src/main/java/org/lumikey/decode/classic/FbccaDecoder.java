package org.lumikey.decode.classic;

import java.util.Arrays;
import org.lumikey.decode.DecoderOptions;
import org.lumikey.decode.Evidence;
import org.lumikey.decode.Trial;
import org.lumikey.eeg.StreamInfo;

/**
 * Filter bank CCA (Chen et al. 2015, J Neural Eng 12:046008, method M3). Band n starts just below the n-th harmonic of
 * the lowest target, and its squared correlations are weighted by n^-1.25 + 0.25.
 */
public final class FbccaDecoder extends WindowDecoder {
    private static final double USUAL_SECONDS = 4;
    private static final int BANDS = 5;
    private static final int HARMONICS = 5;
    private static final double MARGIN_HZ = 2;

    /** The paper's bands end at 88 Hz, after a notch. These end below the mains, whichever country's it is. */
    private static final double TOP_HZ = 46;

    private final int length;
    private final References references;

    public FbccaDecoder(StreamInfo info, DecoderOptions options) {
        super(info, options.windowSeconds().orElse(USUAL_SECONDS));
        length = samples(options.windowSeconds().orElse(USUAL_SECONDS));
        references = new References(HARMONICS, info.rate(), length);
    }

    @Override
    int windowLength(int available) {
        return available >= length ? length : 0;
    }

    @Override
    Evidence judge(Segment window, Trial trial) {
        double lowest = lowestHz(trial);
        double[] scores = new double[trial.targets().size()];
        for (int n = 1; n == 1 || (n <= BANDS && n * lowest < Math.min(TOP_HZ, 0.45 * info.rate())); n++) {
            double low = Math.max(n * lowest - MARGIN_HZ, 0.8 * n * lowest);
            double weight = Math.pow(n, -1.25) + 0.25;
            double[] inBand = references.squaredCorrelations(
                    window.matrix(new BandPass(4, low, TOP_HZ, info.rate(), BandPass.Ends.MIRRORED)), trial.targets());
            Arrays.setAll(scores, target -> scores[target] + weight * inBand[target]);
        }
        return highest(scores);
    }
}
