/**
 * Keys that flicker in a browser. The box says which waves to show and until when; the page, whose files lie beside
 * these classes, draws each frame and reports it. {@code docs/builders/screen.md} describes the exchange.
 */
@NullMarked
package org.lumikey.panel;

import org.jspecify.annotations.NullMarked;
