package org.lumikey.store;

import java.io.IOException;
import java.nio.file.Path;

/** What the stored formats have in common. */
final class Formats {
    /** The content is not what any release wrote. It has no message, which might quote the patient. */
    static final class DamagedException extends Exception {
        private static final long serialVersionUID = 1;
    }

    private Formats() {}

    static void refuseNewer(Path file, long found, int known) throws IOException {
        if (found > known) {
            throw new IOException(file + " was written by a newer Lumikey (format " + found + "; this one reads up to "
                    + known + "). It has not been changed. Install the newer release to use it.");
        }
    }
}
