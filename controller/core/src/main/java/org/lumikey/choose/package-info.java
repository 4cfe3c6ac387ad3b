/** How one option of a menu gets chosen: by flicker and EEG, by gaze, or by both. */
@NullMarked
package org.lumikey.choose;

import org.jspecify.annotations.NullMarked;
