/**
 * EDF and BDF, read and written.
 *
 * <p>Not a stable API: use {@code org.lumikey.eeg.file}.
 */
@NullMarked
package org.lumikey.eeg.file.edf;

import org.jspecify.annotations.NullMarked;
