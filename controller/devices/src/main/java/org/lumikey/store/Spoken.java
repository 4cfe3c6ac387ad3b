package org.lumikey.store;

import java.time.Instant;

/**
 * A finished message.
 *
 * @param time by the box's clock, which is right only if the box has a network or a clock battery
 * @param message what was said
 */
public record Spoken(Instant time, String message) {}
