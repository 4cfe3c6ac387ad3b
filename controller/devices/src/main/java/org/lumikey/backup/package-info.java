/** The settings and everybody's files in one zip file, and the way back. */
@NullMarked
package org.lumikey.backup;

import org.jspecify.annotations.NullMarked;
