/**
 * Tables of samples: plain CSV, and the layouts of particular programs.
 *
 * <p>Not a stable API: use {@code org.lumikey.eeg.file}.
 */
@NullMarked
package org.lumikey.eeg.file.text;

import org.jspecify.annotations.NullMarked;
