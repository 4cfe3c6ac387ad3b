package org.lumikey.view;

/**
 * Something to try after a calibration that failed.
 *
 * @param kind what to change
 * @param value the percentage or the mode to change to, or empty
 */
public record Remedy(Change kind, String value) {
    /** What a caregiver can change. */
    public enum Change {
        ELECTRODES,
        BRIGHTNESS,
        SURVEY,
        MODE
    }
}
