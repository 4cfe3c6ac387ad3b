package org.lumikey.decode.classic;

import org.lumikey.decode.DecoderOptions;
import org.lumikey.decode.Evidence;
import org.lumikey.decode.Trial;
import org.lumikey.eeg.StreamInfo;

/**
 * Canonical correlation analysis (Lin et al. 2006, IEEE Trans Biomed Eng 53:2610): the target whose first three
 * harmonics best match some mixture of the channels wins. The window is first filtered to 4-45 Hz.
 */
public final class CcaDecoder extends WindowDecoder {
    private static final double USUAL_SECONDS = 4;
    private static final int HARMONICS = 3;

    private final int length;
    private final BandPass band;
    private final References references;

    public CcaDecoder(StreamInfo info, DecoderOptions options) {
        super(info, options.windowSeconds().orElse(USUAL_SECONDS));
        length = samples(options.windowSeconds().orElse(USUAL_SECONDS));
        band = new BandPass(4, 4, 45, info.rate(), BandPass.Ends.TURNED);
        references = new References(HARMONICS, info.rate(), length);
    }

    @Override
    int windowLength(int available) {
        return available >= length ? length : 0;
    }

    @Override
    Evidence judge(Segment window, Trial trial) {
        return highest(references.squaredCorrelations(window.matrix(band), trial.targets()));
    }
}
