/** Options that several commands take, and what they lead to. */
@NullMarked
package org.lumikey.cli.options;

import org.jspecify.annotations.NullMarked;
