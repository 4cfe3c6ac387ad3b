/** Tells systemd that the box is ready, and feeds its watchdog. */
@NullMarked
package org.lumikey.systemd;

import org.jspecify.annotations.NullMarked;
