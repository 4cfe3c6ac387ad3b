package org.lumikey.choose;

import java.util.List;
import java.util.Optional;
import org.lumikey.decode.Trial.Stakes;
import org.lumikey.layout.Key;
import org.lumikey.layout.Layout;
import org.lumikey.spell.Menu;
import org.lumikey.spell.Option;

/** Gaze alone selects (Stawicki et al. 2017). Nothing flickers: the key under the gaze is lit steadily. */
final class DwellChooser implements Chooser {
    private static final double PAUSE_SECONDS = 2;

    private final Trials trials;
    private final Eyes eyes;
    private final Dwell dwell;
    private List<Option> options = List.of();
    private double opensAt;

    DwellChooser(Trials trials, Eyes eyes, Layout layout) {
        this.trials = trials;
        this.eyes = eyes;
        this.dwell = new Dwell(layout);
    }

    @Override
    public void offer(Menu menu, Stakes stakes, double now) {
        trials.end();
        options = menu.options();
        opensAt = now + PAUSE_SECONDS;
    }

    @Override
    public Optional<Choice> step(double now) {
        dwell.follow(eyes.points());
        if (now < opensAt) {
            dwell.restart();
        }
        Optional<Option> settled = dwell.settled().flatMap(this::optionOn);
        if (settled.isPresent()) {
            trials.end();
            return Optional.of(new Choice.Made(settled.get(), 1, () -> {}));
        }
        dwell.highlighted().filter(key -> optionOn(key).isPresent()).ifPresentOrElse(trials::highlight, trials::end);
        return Optional.empty();
    }

    private Optional<Option> optionOn(Key key) {
        return options.stream().filter(option -> option.key().equals(key)).findFirst();
    }
}
