package org.lumikey.wiring;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lumikey.box.Input;
import org.lumikey.box.Setup;
import org.lumikey.box.Storage;
import org.lumikey.choose.Tuning;
import org.lumikey.cli.options.SimulatedDevices;
import org.lumikey.eeg.ChannelChoice;
import org.lumikey.screen.Invitation;
import org.lumikey.screen.Screen;
import org.lumikey.settings.LedSpec;
import org.lumikey.settings.Settings;
import org.lumikey.settings.SettingsFile;
import org.lumikey.sim.SteppingClock;
import org.lumikey.spell.Mode;
import org.lumikey.store.Home;
import org.lumikey.store.Profile;
import org.lumikey.view.State;
import org.lumikey.view.View;
import org.lumikey.web.Household;

/** The real loop in virtual time. No page is connected, so nothing listens. */
class HouseholdRigTest implements Screen {
    private final List<String> shown = new ArrayList<>();
    private Optional<Invitation> invitation = Optional.empty();

    @Test
    void theButtonStopsTheLightsAndShowsACodeUntilTheyAreBack(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("lumikey.toml"), "[web]\naddress = \"0.0.0.0\"\npairing = true\n");
        Home home = new Home(folder);
        Settings settings = new SettingsFile().read(home, Map.of());
        try (Wiring wiring = new Wiring(new LedSpec.None(), SteppingClock::new, warning -> {})) {
            SimulatedDevices.seatUser(wiring, 1, ChannelChoice.DEFAULT);
            new HouseholdRig(home, Map.of(), settings, new Household.InUse("sim:", "none"), Set.of(), true)
                    .connect(wiring, home.peek("Ada"), new Restarts(home, Map.of()));
            wiring.display(this);
            List<Long> presses = new ArrayList<>(List.of(2_000_000_000L, 6_000_000_000L));

            wiring.run(
                    Setup.simulated(Tuning.defaults(), Mode.QWERTY, Profile.fresh(), State.PAUSED),
                    Storage.NONE,
                    11,
                    () -> {
                        if (!presses.isEmpty() && wiring.clock().nanoTime() > presses.get(0)) {
                            presses.remove(0);
                            wiring.post(Input.Command.BUTTON);
                        }
                        return true;
                    });
        }

        assertThat(shown).endsWith("paused", "stopped with a code", "paused");
    }

    @Override
    public void invite(Optional<Invitation> next) {
        invitation = next;
    }

    @Override
    public void show(View view) {
        String now = view.state().id()
                + (invitation.filter(it -> it.code().matches("\\d{6}")).isPresent() ? " with a code" : "");
        if (shown.isEmpty() || !shown.get(shown.size() - 1).equals(now)) {
            shown.add(now);
        }
    }

    @Override
    public Optional<String> fault() {
        return Optional.empty();
    }

    @Override
    public void close() {}
}
