package org.lumikey.offline;

import org.lumikey.timing.Wave;

/**
 * A target that a decoder chose.
 *
 * @param start when it began to listen, in seconds from the first sample
 * @param end when it chose
 * @param span what the decision lies in
 */
public record Decision(double start, double end, Wave target, Span span) {}
