package org.lumikey.box;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lumikey.speech.Voice;

/**
 * What the box knows of its lights, gaze device and voice. Decisions read this, never the devices, and it changes only
 * by an {@link Input.Sensed}, so a journal can give a replay the same knowledge at the same sample.
 */
final class SensedDevices {
    private String lightsFault = "";
    private String gazeFault = "";
    private boolean speaking;

    /** A change that the devices show and this does not, or null. */
    Input.@Nullable Sensed changeIn(Devices devices) {
        String lights = devices.flicker().fault().orElse("");
        if (!lights.equals(lightsFault)) {
            return new Input.LightsFault(lights);
        }
        String gaze = devices.gazeFault().get().orElse("");
        if (!gaze.equals(gazeFault)) {
            return new Input.GazeFault(gaze);
        }
        return devices.voice().isSpeaking() == speaking ? null : new Input.Speaking(!speaking);
    }

    void apply(Input.Sensed change) {
        if (change instanceof Input.LightsFault lights) {
            lightsFault = lights.advice();
        } else if (change instanceof Input.GazeFault gaze) {
            gazeFault = gaze.advice();
        } else if (change instanceof Input.Speaking voice) {
            speaking = voice.speaking();
        }
    }

    Optional<String> lightsFault() {
        return lightsFault.isEmpty() ? Optional.empty() : Optional.of(lightsFault);
    }

    Optional<String> gazeFault() {
        return gazeFault.isEmpty() ? Optional.empty() : Optional.of(gazeFault);
    }

    /** The same voice, which answers {@link Voice#isSpeaking} from what has been sensed. */
    Voice around(Voice voice) {
        return voice.speakingWhen(() -> speaking);
    }
}
