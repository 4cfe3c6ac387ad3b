package org.lumikey.cli.options;

import java.io.IOException;
import org.lumikey.cli.dispatch.Console;
import org.lumikey.eeg.ChannelChoice;
import org.lumikey.eeg.ChosenChannels;
import org.lumikey.settings.LedSpec;
import org.lumikey.settings.Settings;
import org.lumikey.sim.Person;
import org.lumikey.sim.SimulatedUser;
import org.lumikey.sim.SteppingClock;
import org.lumikey.wiring.Wiring;

/** What {@code --fast} and {@code sim:TEXT} put in place of a box's clock and its user. */
public final class SimulatedDevices {
    private SimulatedDevices() {}

    /** Opens the LEDs, dark. With {@code fast}, time is virtual. */
    public static Wiring wiring(LedSpec leds, Settings.Leds settings, boolean fast, Console console)
            throws IOException {
        return fast ? new Wiring(leds, SteppingClock::new, console::warn) : new Wiring(leds, settings, console::warn);
    }

    /** Seats the synthetic user before the box, as its source of EEG and gaze. */
    public static SimulatedUser seatUser(Wiring wiring, long seed, ChannelChoice channels) {
        SimulatedUser user = wiring.own(new SimulatedUser(Person.SYNTHETIC, seed, wiring.clock()));
        wiring.closedLoop(new ChosenChannels(user, channels, false), user::watching);
        wiring.inputs(user);
        wiring.observe(user);
        wiring.onLanguage(user::read);
        return user;
    }
}
