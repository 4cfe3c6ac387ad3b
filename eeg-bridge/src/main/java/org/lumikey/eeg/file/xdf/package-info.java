/**
 * XDF, the format in which LSL streams are recorded.
 *
 * <p>Not a stable API: use {@code org.lumikey.eeg.file}.
 */
@NullMarked
package org.lumikey.eeg.file.xdf;

import org.jspecify.annotations.NullMarked;
