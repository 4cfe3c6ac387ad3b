package org.lumikey.settings;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the settings file says, checked. {@code docs/settings.md} is the reference.
 *
 * @param person whose profile the box uses
 * @param eeg the amplifier
 * @param leds the panel and the Pi's pins
 * @param display the patient's display
 * @param typing decoding and spelling
 * @param gaze the camera or eye tracker
 * @param speech the voice
 * @param web the caregiver's page
 */
public record Settings(
        String person, Eeg eeg, Leds leds, Display display, Typing typing, Gaze gaze, Speech speech, Web web) {
    /** What an empty file means. */
    public static Settings defaults() {
        return Schema.read(Section.empty());
    }

    /**
     * The amplifier.
     *
     * @param source as for {@code --eeg}
     * @param channels as for {@code --channels}, or empty
     * @param rate samples a second, for a source that does not say
     * @param gain of a Cyton
     * @param daisy whether to use a Cyton's Daisy module if it has one
     * @param photodiode the key that a photodiode on the auxiliary input faces, or empty
     * @param microvoltsPerCount the scale, for a source that does not say
     */
    public record Eeg(
            String source,
            String channels,
            @Nullable Double rate,
            int gain,
            boolean daisy,
            String photodiode,
            @Nullable Double microvoltsPerCount) {}

    /**
     * The panel and the Pi's pins, which have their BCM numbers.
     *
     * @param output as for {@code --leds}
     * @param map the driver output for each channel; empty if they are wired in order
     * @param trimPpm the correction for the Pi's crystal
     * @param heartbeatPin feeds the circuit that darkens the panel when the program stalls
     * @param buttonPin the caregiver's button
     * @param bellPin the call relay
     */
    public record Leds(String output, List<Integer> map, double trimPpm, int heartbeatPin, int buttonPin, int bellPin) {
        /** Copies the map. */
        public Leds {
            map = List.copyOf(map);
        }
    }

    /**
     * The patient's display.
     *
     * @param device as for {@code --display}
     * @param rotation in degrees clockwise
     * @param letterHeightPx 0 to fit the screen
     */
    public record Display(String device, int rotation, int letterHeightPx) {}

    /**
     * Decoding and spelling.
     *
     * @param decoder as for {@code --decoder}; empty for the mode's own
     * @param windowSeconds a fixed time for each selection; null for the decoder's own pace
     * @param harmonics {@code h1}, {@code h2} or {@code both}
     * @param frequencies the keyboard's targets; empty for the profile's
     * @param gazeShiftSeconds the time allowed for finding the next key
     * @param languageModel whether likely letters need less evidence
     * @param learning whether the box adapts to the person as they type
     * @param tree {@code alphabetical}, {@code huffman}, {@code padded} or {@code adaptive}
     * @param restSeconds how long without a selection before the box pauses
     */
    public record Typing(
            String decoder,
            @Nullable Double windowSeconds,
            String harmonics,
            String frequencies,
            double gazeShiftSeconds,
            boolean languageModel,
            boolean learning,
            String tree,
            double restSeconds) {}

    /**
     * The camera or eye tracker.
     *
     * @param source empty for none
     */
    public record Gaze(String source) {}

    /**
     * The voice.
     *
     * @param enabled whether the box makes any sound
     * @param voice one of espeak-ng's
     * @param wordsPerMinute its speed
     */
    public record Speech(boolean enabled, String voice, int wordsPerMinute) {}

    /**
     * The caregiver's page.
     *
     * @param enabled whether it is served
     * @param address the IP address to listen on
     * @param port 0 for any that is free
     * @param token the password; it may be empty only on a loopback address
     */
    public record Web(boolean enabled, String address, int port, String token) {
        /** Leaves the token out, so that it cannot reach a log. */
        @Override
        public String toString() {
            return "Web[enabled=" + enabled + ", address=" + address + ", port=" + port + "]";
        }
    }
}
