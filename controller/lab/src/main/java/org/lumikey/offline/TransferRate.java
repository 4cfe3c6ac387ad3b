package org.lumikey.offline;

/** The information transfer rate of Wolpaw et al. (2002), which takes every key and every error as equally likely. */
public final class TransferRate {
    private TransferRate() {}

    /** Zero for an accuracy, from 0 to 1, that is no better than guessing. */
    public static double bitsPerMinute(int keys, double accuracy, double secondsPerSelection) {
        if (accuracy <= 1.0 / keys) {
            return 0;
        }
        double errors = accuracy < 1 ? (1 - accuracy) * Math.log((1 - accuracy) / (keys - 1)) : 0;
        double bits = (Math.log(keys) + accuracy * Math.log(accuracy) + errors) / Math.log(2);
        return bits * 60 / secondsPerSelection;
    }

    /** Right selections a minute, before any cost of correcting the wrong ones: the papers' "letters a minute". */
    public static double lettersPerMinute(double accuracy, double secondsPerSelection) {
        return accuracy * 60 / secondsPerSelection;
    }
}
