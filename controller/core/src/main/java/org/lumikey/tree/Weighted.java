package org.lumikey.tree;

/**
 * A symbol and how often it is wanted.
 *
 * @param symbol anything
 * @param weight in proportion to its probability
 */
public record Weighted<T>(T symbol, double weight) {}
