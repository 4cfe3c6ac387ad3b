package org.lumikey.choose;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lumikey.decode.Trial.Stakes;
import org.lumikey.layout.Key;
import org.lumikey.layout.Layout;
import org.lumikey.spell.Menu;
import org.lumikey.spell.Option;

/** Gaze picks a block of four keys, which then flicker, and EEG picks among them (Stawicki et al. 2017). */
final class HybridChooser implements Chooser {
    private final Trials trials;
    private final Eyes eyes;
    private final Lighting lighting;
    private final double gazeShiftSeconds;
    private final Dwell dwell = new Dwell(Layout.grid());
    private List<Option> options = List.of();
    private List<Key> block = List.of();
    private @Nullable MenuTrial trial;
    private double opensAt;

    HybridChooser(Trials trials, Eyes eyes, Lighting lighting, double gazeShiftSeconds) {
        this.trials = trials;
        this.eyes = eyes;
        this.lighting = lighting;
        this.gazeShiftSeconds = gazeShiftSeconds;
    }

    @Override
    public void offer(Menu menu, Stakes stakes, double now) {
        dropBlock();
        options = menu.options();
        opensAt = now + gazeShiftSeconds;
    }

    @Override
    public Optional<Choice> step(double now) {
        dwell.follow(eyes.points());
        if (now < opensAt) {
            dwell.restart();
        }
        if (!block.isEmpty() && Collections.disjoint(block, Blocks.nearest(dwell))) {
            dropBlock();
        }
        // The paper only leaves a block for one that does not overlap, which puts the keys just outside out of reach.
        if (dwell.settled().filter(key -> !block.contains(key)).isPresent()) {
            flicker(Blocks.nearest(dwell), now);
        }
        return trial == null ? Optional.empty() : trial.count(GazeCheck.NONE);
    }

    private void flicker(List<Key> chosen, double now) {
        dropBlock();
        block = chosen;
        List<Option> inBlock =
                options.stream().filter(option -> chosen.contains(option.key())).toList();
        if (!inBlock.isEmpty()) {
            trial = new MenuTrial(trials, new Menu(inBlock, "", ""), lighting, now, Stakes.TYPING);
        }
    }

    private void dropBlock() {
        trials.end();
        block = List.of();
        trial = null;
    }
}
