/** The ways of typing: which keys flicker and what a selection means. No threads, clocks, files or devices. */
@NullMarked
package org.lumikey.spell;

import org.jspecify.annotations.NullMarked;
