/**
 * What the box keeps about each person. The plug may be pulled at any moment, so every write is atomic and durable,
 * every format carries a version, and a file that cannot be read is set aside, never overwritten.
 */
@NullMarked
package org.lumikey.store;

import org.jspecify.annotations.NullMarked;
