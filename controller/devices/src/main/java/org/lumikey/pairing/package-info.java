/** Which phones may use the page, and how someone standing at the box adds one. */
@NullMarked
package org.lumikey.pairing;

import org.jspecify.annotations.NullMarked;
