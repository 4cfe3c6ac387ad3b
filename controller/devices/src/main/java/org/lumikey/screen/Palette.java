package org.lumikey.screen;

import java.awt.Color;

/**
 * The display's colours.
 *
 * @param smooth whether shades exist, so that letters can have soft edges
 * @param text the message and what keys mean
 * @param quiet the completion
 * @param accent the cursor, the keys' caps and the last selection
 * @param bar behind the status
 */
record Palette(boolean smooth, Color background, Color text, Color quiet, Color accent, Color bar) {
    /** Warm light on black, which disturbs a dark room least and does not compete with the keys. */
    static final Palette NIGHT = new Palette(
            true, Color.BLACK, new Color(0xF5F0E6), new Color(0x7F93A8), new Color(0xF0B850), new Color(0x1E242C));

    /** Just legible to eyes that are used to the dark. */
    static final Palette ASLEEP =
            new Palette(true, Color.BLACK, new Color(0x40200C), new Color(0x301808), new Color(0x40200C), Color.BLACK);

    static final Palette MONOCHROME =
            new Palette(false, Color.BLACK, Color.WHITE, Color.WHITE, Color.WHITE, Color.BLACK);
}
