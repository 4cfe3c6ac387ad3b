/** What the box shows, as immutable values that any thread may read. */
@NullMarked
package org.lumikey.view;

import org.jspecify.annotations.NullMarked;
