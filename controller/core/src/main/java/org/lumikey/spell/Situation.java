package org.lumikey.spell;

import java.util.List;

/**
 * All that a speller needs to know.
 *
 * @param draft the message so far
 * @param doubt the probability that the person wants to take the last step back
 * @param phrases the person's own
 */
public record Situation(Draft draft, double doubt, List<String> phrases) {}
