/**
 * What the readers share on their first pass: limits, warnings, units, and finding gaps.
 *
 * <p>Not a stable API: use {@code org.lumikey.eeg.file}.
 */
@NullMarked
package org.lumikey.eeg.file.scan;

import org.jspecify.annotations.NullMarked;
