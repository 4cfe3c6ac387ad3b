/** The settings file: what it holds, how it is checked, and what the box runs on when an edit breaks it. */
@NullMarked
package org.lumikey.settings;

import org.jspecify.annotations.NullMarked;
