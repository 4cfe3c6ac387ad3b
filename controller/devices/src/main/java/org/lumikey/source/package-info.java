/** The amplifiers that the box knows, and how a user names a source of EEG. */
@NullMarked
package org.lumikey.source;

import org.jspecify.annotations.NullMarked;
