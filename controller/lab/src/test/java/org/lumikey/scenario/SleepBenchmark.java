package org.lumikey.scenario;

import org.lumikey.box.Input;
import org.lumikey.view.State;

/**
 * How often a sleeping box wakes, calls or makes a sound by mistake, while the synthetic user rests.
 * Usage: {@code tools/bench SleepBenchmark [HOURS]}. The exit status is 1 if it ever does.
 */
public final class SleepBenchmark {
    private SleepBenchmark() {}

    public static void main(String[] args) {
        int hours = args.length > 0 ? Integer.parseInt(args[0]) : 8;
        Bedroom room = Bedroom.paused();
        int disturbed = 0;
        for (int minute = 0; minute < 60 * hours; minute++) {
            if (room.state() != State.SLEEPING) {
                room.caregiver(Input.Command.ACKNOWLEDGE);
                room.caregiver(Input.Command.SLEEP);
            }
            room.forget();
            room.pass(60);
            disturbed += room.states.isEmpty() && room.heard.isEmpty() && room.tones.isEmpty() ? 0 : 1;
        }
        System.out.println(disturbed + " disturbed minutes in " + hours + " synthetic hours of sleep");
        System.exit(disturbed == 0 ? 0 : 1);
    }
}
