/** The command line. Its commands are grouped by who uses them. */
@NullMarked
package org.lumikey.cli;

import org.jspecify.annotations.NullMarked;
