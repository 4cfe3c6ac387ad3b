package org.lumikey.choose;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.lumikey.layout.Key;
import org.lumikey.timing.Wave;

/**
 * The wave that each key shows when it is on offer.
 *
 * @param waves by key
 * @param decoys frequencies that are scored but never shown
 */
record Lighting(Map<Key, Wave> waves, List<Wave> decoys) {
    Lighting(Map<Key, Wave> waves) {
        this(waves, List.of());
    }

    /** The waves of these keys, in their order. */
    Map<Key, Wave> of(List<Key> keys) {
        Map<Key, Wave> chosen = new LinkedHashMap<>();
        keys.forEach(key -> chosen.put(key, Objects.requireNonNull(waves.get(key))));
        return chosen;
    }
}
