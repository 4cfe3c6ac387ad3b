/** The box's voice and tones. espeak-ng makes the speech and aplay plays it, each in a process that can be stopped. */
@NullMarked
package org.lumikey.speech;

import org.jspecify.annotations.NullMarked;
