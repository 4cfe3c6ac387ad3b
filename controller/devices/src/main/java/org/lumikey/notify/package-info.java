/** Tells a caregiver in another room, by an HTTP POST to an address of their choice. */
@NullMarked
package org.lumikey.notify;

import org.jspecify.annotations.NullMarked;
