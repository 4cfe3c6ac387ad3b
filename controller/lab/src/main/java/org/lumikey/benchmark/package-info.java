/** Measures every decoder on the public recordings and in closed-loop typing. */
@NullMarked
package org.lumikey.benchmark;

import org.jspecify.annotations.NullMarked;
