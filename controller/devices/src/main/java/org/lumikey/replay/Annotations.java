package org.lumikey.replay;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Collectors;
import org.lumikey.decode.Trial;
import org.lumikey.eeg.Annotation;
import org.lumikey.timing.Wave;
import org.lumikey.view.Event;

/** What a recording says about the box's events. {@code target} and {@code trial} are the spans that decode reads. */
final class Annotations {
    static final String SELECTION = "selection ";
    static final String STATE = "state ";

    private Annotations() {}

    static List<Annotation> of(double seconds, Event event) {
        if (event instanceof Event.TrialBegan began) {
            String targets =
                    began.trial().targets().stream().map(Annotations::name).collect(Collectors.joining(","));
            return List.of(new Annotation(began.trial().onsetSeconds(), 0, "flicker " + targets));
        }
        if (event instanceof Event.TrialEnded ended && seconds > ended.trial().onsetSeconds()) {
            Trial trial = ended.trial();
            String label = ended.cue().map(cue -> "target " + name(cue)).orElse("trial");
            return List.of(new Annotation(trial.onsetSeconds(), seconds - trial.onsetSeconds(), label));
        }
        if (event instanceof Event.Selected selected) {
            return List.of(new Annotation(seconds, 0, SELECTION + selected.key()));
        }
        if (event instanceof Event.Entered entered) {
            return List.of(new Annotation(seconds, 0, STATE + entered.state().id()));
        }
        return List.of();
    }

    private static String name(Wave wave) {
        return plain(wave.hz()) + "@" + plain(wave.phaseDegrees());
    }

    private static String plain(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }
}
