/** Decoding with closed eyes, when two lights are always both seen and attention only tilts the balance. */
@NullMarked
package org.lumikey.decode.balance;

import org.jspecify.annotations.NullMarked;
