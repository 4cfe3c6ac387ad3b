/** Puts a box together: opens its devices, connects them to the loop, and closes them again. */
@NullMarked
package org.lumikey.wiring;

import org.jspecify.annotations.NullMarked;
