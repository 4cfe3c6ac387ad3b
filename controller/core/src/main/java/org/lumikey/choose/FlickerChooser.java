package org.lumikey.choose;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lumikey.decode.Trial.Stakes;
import org.lumikey.spell.Menu;

/** Every option flickers, after a dark moment in which the eyes move, until the decoder picks one. */
final class FlickerChooser implements Chooser {
    /** Added to the dark moment when the display has to be read first. */
    private static final double READING_SECONDS = 0.3;

    private final Trials trials;
    private final Lighting lighting;
    private final double gazeShiftSeconds;
    private final GazeCheck gaze;
    private @Nullable MenuTrial trial;

    FlickerChooser(Trials trials, Lighting lighting, double gazeShiftSeconds, GazeCheck gaze) {
        this.trials = trials;
        this.lighting = lighting;
        this.gazeShiftSeconds = gazeShiftSeconds;
        this.gaze = gaze;
    }

    @Override
    public void offer(Menu menu, Stakes stakes, double now) {
        // With no dark moment, the window itself includes the time to find the key, as in Hwang et al. (2012).
        double reading = gazeShiftSeconds > 0 && menu.needsReading() ? READING_SECONDS : 0;
        trial = new MenuTrial(trials, menu, lighting, now + gazeShiftSeconds + reading, stakes);
    }

    @Override
    public Optional<Choice> step(double now) {
        return Objects.requireNonNull(trial).count(gaze);
    }
}
