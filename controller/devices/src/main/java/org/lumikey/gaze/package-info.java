/** Where the eyes point: a webcam that tells left from right, and eye trackers that give a point. */
@NullMarked
package org.lumikey.gaze;

import org.jspecify.annotations.NullMarked;
