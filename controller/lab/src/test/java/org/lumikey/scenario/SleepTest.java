package org.lumikey.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.lumikey.box.Input;
import org.lumikey.sim.Errands;
import org.lumikey.speech.Voice.Tone;
import org.lumikey.spell.Mode;
import org.lumikey.view.State;

/** The box at night. */
class SleepTest {
    @Test
    void oneDimKeyIsLeftAndMinorFaultsWakeNobody() {
        Bedroom room = Bedroom.paused();
        int pausedBrightness = room.panel.brightness;
        sleep(room);

        room.faults.add("The display is unplugged.");
        room.pass(90);

        assertThat(room.state()).isEqualTo(State.SLEEPING);
        assertThat(room.keysLit()).isOne();
        assertThat(room.panel.brightness).isLessThan(pausedBrightness);
        assertThat(room.heard).isEmpty();
        assertThat(room.tones).isEmpty();
        assertThat(room.bell).isFalse();
    }

    @ParameterizedTest
    @EnumSource
    void aSleeperCanCallInEveryMode(Mode mode) {
        Bedroom room = sleep(Bedroom.paused(mode));

        Errands.call(room.patient);

        room.within(mode.eyesClosed() ? 180 : 60, State.CALLING);
        assertThat(room.bell).isTrue();
        assertThat(room.tones).contains(Tone.CALL);
        assertThat(room.heard).anyMatch(words -> words.startsWith("Calling for help"));
    }

    @Test
    void thePatientCanChooseIt() {
        Bedroom room = Bedroom.paused();
        room.caregiver(Input.Command.RESUME);
        room.pass(0.2);

        Errands.choose(room.patient, "sleep");

        room.within(120, State.SLEEPING);
    }

    @Test
    void aSleeperWakesAndIsHeardAgain() {
        Bedroom room = sleep(Bedroom.paused());

        Errands.wake(room.patient);
        room.within(60, State.TYPING);
        room.patientTypes("HI", "A");

        assertThat(room.heard).anyMatch(words -> words.strip().equalsIgnoreCase("hi"));
    }

    @Test
    void anAmplifierThatFailsAtNightRingsAloud() {
        Bedroom room = sleep(Bedroom.paused());

        room.amplifier.unplug();

        room.within(60, () -> room.bell);
        assertThat(room.tones).contains(Tone.CALL);
        assertThat(room.heard).singleElement().asString().startsWith("The patient cannot call");
    }

    @Test
    void sleepNeitherEndsACallNorLightsAStoppedPanel() {
        Bedroom room = Bedroom.paused();
        room.caregiver(Input.Command.CALL);
        room.caregiver(Input.Command.SLEEP);
        assertThat(room.bell).isTrue();

        room.caregiver(Input.Command.ACKNOWLEDGE);
        room.caregiver(Input.Command.STOP);
        room.caregiver(Input.Command.SLEEP);
        room.caregiver(Input.Command.KEY_WALK);

        assertThat(room.keysLit()).isZero();
    }

    private static Bedroom sleep(Bedroom room) {
        room.caregiver(Input.Command.SLEEP);
        room.pass(5);
        assertThat(room.state()).isEqualTo(State.SLEEPING);
        room.forget();
        return room;
    }
}
