/**
 * The decoders of the published systems, and the field's standard comparisons. See docs/researchers/classic-
 * decoders.md.
 */
@NullMarked
package org.lumikey.decode.classic;

import org.jspecify.annotations.NullMarked;
