/** The commands that need no box: demo, simulate, decode, inspect and benchmark. */
@NullMarked
package org.lumikey.cli.research;

import org.jspecify.annotations.NullMarked;
