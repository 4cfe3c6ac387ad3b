package org.lumikey.replay;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.lumikey.eeg.Annotation;
import org.lumikey.testing.Needs;
import org.lumikey.view.Event;
import org.lumikey.view.State;

class RetellingTest {
    private static final String CHANGES_MODE =
            "controller/devices/src/test/resources/org/lumikey/replay/format-1.journal";

    @Test
    void aCallIsToldInItsPlaceEvenWhereTheTextIsNotKnown() throws IOException {
        List<Annotation> marks = List.of(
                new Annotation(9, 0, "state paused"),
                new Annotation(2, 0, "selection A"),
                new Annotation(0.5, 1.5, "trial"),
                new Annotation(5, 0, "state calling"));
        List<Event> events = new ArrayList<>();
        List<String> warnings = new ArrayList<>();

        try (Journal journal = Journal.open(Needs.root().resolve(CHANGES_MODE))) {
            Retelling.tell(journal, marks, (seconds, event) -> events.add(event), warnings::add);
        }

        assertThat(events)
                .containsExactly(
                        new Event.Text("HI"),
                        new Event.Selected("A"),
                        new Event.Called(),
                        new Event.Entered(State.CALLING),
                        new Event.Entered(State.PAUSED));
        assertThat(warnings).singleElement().asString().contains("text cannot be told");
    }
}
