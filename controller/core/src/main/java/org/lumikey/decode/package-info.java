/** Turns EEG into evidence for each key. Knows nothing of threads, clocks, files or devices. */
@NullMarked
package org.lumikey.decode;

import org.jspecify.annotations.NullMarked;
