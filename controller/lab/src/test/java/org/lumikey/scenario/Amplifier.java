package org.lumikey.scenario;

import java.io.IOException;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.lumikey.eeg.EegEvent;
import org.lumikey.eeg.EegSource;
import org.lumikey.eeg.SampleBlock;
import org.lumikey.eeg.StreamInfo;

/** The amplifier on the patient, with the things that go wrong with it. */
final class Amplifier implements EegSource {
    static final String UNPLUGGED = "The USB dongle is unplugged. Plug it in.";

    private final EegSource patient;
    private final Set<String> loose = new HashSet<>();
    private StreamInfo info;
    private boolean unplugged;
    private boolean reported;

    Amplifier(EegSource patient) {
        this.patient = patient;
    }

    void unplug() {
        unplugged = true;
        reported = false;
    }

    void plugIn() {
        unplugged = false;
    }

    void fallsOff(String... electrodes) {
        loose.addAll(List.of(electrodes));
    }

    void allFallOff() {
        loose.addAll(info.names());
    }

    void putElectrodesBack() {
        loose.clear();
    }

    @Override
    public EegEvent poll() throws IOException {
        EegEvent event = patient.poll();
        if (event instanceof EegEvent.Started started) {
            info = started.info();
        } else if (unplugged) {
            boolean first = !reported;
            reported = true;
            return first ? new EegEvent.Lost(UNPLUGGED) : null;
        } else if (event instanceof SampleBlock block) {
            for (String electrode : loose) {
                Arrays.fill(block.microvolts()[info.names().indexOf(electrode)], -187_500);
            }
        }
        return event;
    }

    @Override
    public void close() {}
}
