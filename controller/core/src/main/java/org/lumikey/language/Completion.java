package org.lumikey.language;

/**
 * The end of the word being typed.
 *
 * @param rest its remaining characters, in lower case
 * @param probability that this is the word
 */
public record Completion(String rest, double probability) {
    /** The selections that it is expected to save: its letters and the space, less the ENTER that accepts it. */
    double saving() {
        return probability * rest.length();
    }
}
