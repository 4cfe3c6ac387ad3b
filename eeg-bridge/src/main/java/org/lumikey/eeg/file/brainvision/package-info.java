/**
 * BrainVision, a recording in three files: header, markers and samples.
 *
 * <p>Not a stable API: use {@code org.lumikey.eeg.file}.
 */
@NullMarked
package org.lumikey.eeg.file.brainvision;

import org.jspecify.annotations.NullMarked;
