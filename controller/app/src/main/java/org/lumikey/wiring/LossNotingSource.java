package org.lumikey.wiring;

import java.io.IOException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lumikey.eeg.EegEvent;
import org.lumikey.eeg.EegSource;

/** Remembers why a source gives no EEG. The box's own status says so only when nothing else keeps the lights dark. */
final class LossNotingSource implements EegSource {
    private final EegSource source;
    private Optional<String> loss = Optional.empty();

    LossNotingSource(EegSource source) {
        this.source = source;
    }

    /** The source's advice, until it gives EEG again. Ask on the thread that polls. */
    Optional<String> loss() {
        return loss;
    }

    @Override
    public @Nullable EegEvent poll() throws IOException {
        EegEvent event = source.poll();
        if (event != null) {
            loss = event instanceof EegEvent.Lost lost ? Optional.of(lost.advice()) : Optional.empty();
        }
        return event;
    }

    @Override
    public void close() throws IOException {
        source.close();
    }
}
