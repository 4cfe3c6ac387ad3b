package org.lumikey.sim;

import org.lumikey.eeg.StreamInfo;

/** Where a simulated user's EEG comes from. */
interface Brain {
    StreamInfo info();

    /** The next sample of every channel, in microvolts. Called once for each sample, in order. */
    double[] sample(double seconds, Attention attention, Retina retina);
}
