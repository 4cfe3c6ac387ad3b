/** What a calibration asks of the person, and what it concludes. No threads, clocks, files or devices. */
@NullMarked
package org.lumikey.calibrate;

import org.jspecify.annotations.NullMarked;
