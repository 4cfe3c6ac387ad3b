/** Runs a decoder over a recording, outside the box: to decode it, to score it, or to train on it. */
@NullMarked
package org.lumikey.offline;

import org.jspecify.annotations.NullMarked;
