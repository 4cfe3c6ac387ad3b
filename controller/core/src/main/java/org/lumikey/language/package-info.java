/** What is likely to be typed next. No threads, clocks, files or devices. See docs/researchers/language.md. */
@NullMarked
package org.lumikey.language;

import org.jspecify.annotations.NullMarked;
