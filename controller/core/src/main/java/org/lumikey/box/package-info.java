/** The decision loop and the life cycle at the bedside. Every device reaches it through an interface. */
@NullMarked
package org.lumikey.box;

import org.jspecify.annotations.NullMarked;
