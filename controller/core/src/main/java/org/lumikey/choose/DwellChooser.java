package org.lumikey.choose;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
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
    private final @Nullable GazePace pace;
    private Menu menu = new Menu(List.of(), "", "");
    private double opensAt;

    /** Without a {@code pace}, as published, eyes that stay on a key repeat it every three seconds. */
    DwellChooser(Trials trials, Eyes eyes, Layout layout, @Nullable GazePace pace) {
        this.pace = pace;
        this.trials = trials;
        this.eyes = eyes;
        this.dwell = new Dwell(layout);
    }

    @Override
    public void offer(Menu menu, Stakes stakes, double now) {
        trials.end();
        this.menu = menu;
        opensAt = now + PAUSE_SECONDS;
    }

    @Override
    public Optional<Choice> step(double now) {
        dwell.follow(eyes.points());
        if (now < opensAt) {
            dwell.restart();
        }
        Option settled = dwell.settled().flatMap(this::optionOn).orElse(null);
        if (settled != null && (pace == null || pace.accepts(settled, menu, now))) {
            if (pace != null) {
                pace.selected(settled.key(), settled.undoes(), now);
            }
            trials.end();
            return Optional.of(new Choice.Made(settled, 1, () -> {}));
        }
        dwell.highlighted().filter(key -> optionOn(key).isPresent()).ifPresentOrElse(trials::highlight, trials::end);
        return Optional.empty();
    }

    private Optional<Option> optionOn(Key key) {
        return menu.options().stream()
                .filter(option -> option.key().equals(key))
                .findFirst();
    }
}
