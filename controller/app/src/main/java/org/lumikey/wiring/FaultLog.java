package org.lumikey.wiring;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.lumikey.view.Event;
import org.lumikey.view.Observer;
import org.lumikey.view.State;

/** Tells the engineer of each fault once, however often it comes back, which also spares the memory card. */
final class FaultLog implements Observer {
    private static final int MOST_REMEMBERED = 200;

    private final Consumer<String> warnings;
    private final Set<String> told = new HashSet<>();

    FaultLog(Consumer<String> warnings) {
        this.warnings = warnings;
    }

    /** While the box is waiting, its status line is the fault that it waits on. */
    @Override
    public void observe(double seconds, Event event) {
        if (event instanceof Event.Shown shown && shown.view().state() == State.WAITING) {
            update(List.of(shown.view().page().status()));
        }
    }

    void update(List<String> faults) {
        for (String fault : faults) {
            if (told.size() < MOST_REMEMBERED && told.add(fault)) {
                warnings.accept(fault);
            }
        }
    }
}
