/** The command line, and the one place that wires the program together. */
@NullMarked
package org.lumikey.cli;

import org.jspecify.annotations.NullMarked;
