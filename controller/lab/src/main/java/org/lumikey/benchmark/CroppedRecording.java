package org.lumikey.benchmark;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lumikey.eeg.Annotation;
import org.lumikey.eeg.SampleBlock;
import org.lumikey.eeg.StreamInfo;
import org.lumikey.eeg.file.Recording;

/** A recording whose labelled spans are cut to their first so many seconds. */
record CroppedRecording(Recording whole, double seconds) implements Recording {
    @Override
    public List<Annotation> annotations() {
        return whole.annotations().stream()
                .map(span ->
                        new Annotation(span.onsetSeconds(), Math.min(seconds, span.durationSeconds()), span.text()))
                .toList();
    }

    @Override
    public StreamInfo info() {
        return whole.info();
    }

    @Override
    public long samples() {
        return whole.samples();
    }

    @Override
    public List<String> warnings() {
        return whole.warnings();
    }

    @Override
    public @Nullable SampleBlock read() throws IOException {
        return whole.read();
    }

    @Override
    public void close() throws IOException {
        whole.close();
    }
}
