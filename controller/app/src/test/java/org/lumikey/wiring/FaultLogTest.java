package org.lumikey.wiring;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lumikey.store.FaultHistory;
import org.lumikey.store.Home;
import org.lumikey.view.Event;
import org.lumikey.view.Page;
import org.lumikey.view.State;
import org.lumikey.view.View;

class FaultLogTest {
    @Test
    void faultsAreKeptWhenTheyComeBackAndNothingThatThePersonSaidIs(@TempDir Path home) throws IOException {
        FaultHistory history = new FaultHistory(new Home(home));
        List<String> warnings = new ArrayList<>();
        try (FaultLog log = new FaultLog(warnings::add, history)) {
            log.observe(0, shown(State.TYPING, "Said PRIVATE", ""));
            log.observe(1, shown(State.CALLING, "Calling: PRIVATE", "Calling: PRIVATE"));
            log.observe(2, shown(State.WAITING, "No power.", ""));
            log.observe(3, shown(State.PAUSED, "Paused.", "The patient cannot call."));
            log.observe(500, shown(State.WAITING, "No power.", ""));
            log.observe(2000, shown(State.WAITING, "No power.", ""));
        }

        assertThat(warnings).containsExactly("No power.", "The patient cannot call.");
        assertThat(history.read())
                .map(line -> line.substring(line.indexOf('\t') + 1))
                .containsExactly("No power.", "The patient cannot call.", "No power.");
    }

    @Test
    void aWaitAtTheStartIsKeptOnlyIfItLastsOrComesBack(@TempDir Path home) throws IOException {
        FaultHistory history = new FaultHistory(new Home(home));
        List<String> warnings = new ArrayList<>();
        try (FaultLog log = new FaultLog(warnings::add, history)) {
            log.observe(1, shown(State.WAITING, "Waiting for the amplifier.", ""));
            log.observe(2, shown(State.WAITING, "No dongle.", ""));
            log.observe(40, shown(State.WAITING, "No dongle.", ""));
            log.observe(41, shown(State.WAITING, "No keys.", ""));
            log.observe(45, shown(State.PAUSED, "Paused.", ""));
            log.observe(50, shown(State.WAITING, "No keys.", ""));
        }

        assertThat(warnings).containsExactly("Waiting for the amplifier.", "No dongle.", "No keys.");
        assertThat(history.read())
                .map(line -> line.substring(line.indexOf('\t') + 1))
                .containsExactly("No dongle.", "No keys.");
    }

    private static Event shown(State state, String status, String alarm) {
        Page page = new Page("PRIVATE", "", "E", status, List.of());
        return new Event.Shown(new View(0, state, page, List.of(), List.of(), alarm, ""));
    }
}
