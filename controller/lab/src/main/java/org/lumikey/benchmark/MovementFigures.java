package org.lumikey.benchmark;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.lumikey.choose.Tuning;
import org.lumikey.sim.Person;
import org.lumikey.sim.Simulation;
import org.lumikey.spell.Mode;
import org.lumikey.store.Profile;
import org.lumikey.view.Event;

/** How often a paused box wakes or calls while the synthetic user rests and moves. */
public final class MovementFigures {
    private MovementFigures() {}

    /** Each hour has a new user. Every second one is calibrated first. */
    public static Table measure(int hours) {
        List<Event> mistakes = new ArrayList<>();
        for (int hour = 1; hour <= hours; hour++) {
            Simulation simulation =
                    new Simulation(Person.SYNTHETIC.moving(), Mode.QWERTY, Tuning.defaults(), Profile.fresh(), hour);
            if (hour % 2 == 0) {
                simulation.calibrate();
            }
            simulation.watch((seconds, event) -> {
                if (PausedBox.isRoused(event)) {
                    mistakes.add(event);
                }
            });
            simulation.rest(3600);
        }
        Table table = new Table("False wakes and calls of a paused box, with movement (synthetic)");
        Map<String, Object> row = table.row("user", "synthetic, moving");
        row.put("hours", hours);
        row.put("false wakes and calls", mistakes.size());
        return table;
    }
}
