/** The commands that serve a patient: run, calibrate, profile and gaze. */
@NullMarked
package org.lumikey.cli.bedside;

import org.jspecify.annotations.NullMarked;
