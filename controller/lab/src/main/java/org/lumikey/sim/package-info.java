/**
 * Simulated users. They see only the LED frames and the display, and give back only samples and gaze. They share no
 * code or parameter with any decoder.
 */
@NullMarked
package org.lumikey.sim;

import org.jspecify.annotations.NullMarked;
