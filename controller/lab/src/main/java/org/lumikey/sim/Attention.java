package org.lumikey.sim;

import org.jspecify.annotations.Nullable;
import org.lumikey.layout.Key;
import org.lumikey.layout.Layout;

/**
 * What a simulated user is attending to.
 *
 * @param layout the panel before them
 * @param key the key that they watch, or null at rest
 * @param timingErrorSeconds how late their response is for this key, beyond the usual delay
 */
record Attention(Layout layout, @Nullable Key key, double timingErrorSeconds) {
    /** Looking at nothing. */
    static Attention resting(Layout layout) {
        return new Attention(layout, null, 0);
    }

    /** Whether they wear the glasses, which shine through closed lids. */
    boolean eyesClosed() {
        return layout.name().equals(Layout.glasses().name());
    }
}
