/** A language as data: its letters, and what the box shows and says in it. */
@NullMarked
package org.lumikey.text;

import org.jspecify.annotations.NullMarked;
