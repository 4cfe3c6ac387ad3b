/** The decoders of the published systems, and the field's standard comparisons. */
@NullMarked
package org.lumikey.decode.classic;

import org.jspecify.annotations.NullMarked;
