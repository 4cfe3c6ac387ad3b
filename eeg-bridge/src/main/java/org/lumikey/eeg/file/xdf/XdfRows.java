package org.lumikey.eeg.file.xdf;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.lumikey.eeg.file.scan.ByteSource;
import org.lumikey.eeg.file.scan.Findings;
import org.lumikey.eeg.file.scan.Rows;
import org.lumikey.eeg.file.scan.Units;

/** One pass over the samples of one XDF stream, with their times on the recorder's clock. */
final class XdfRows implements Rows {
    private final XdfStream stream;
    private final DoubleUnaryOperator clock;
    private final int[] chosen;
    private final double[] scales;
    private final double[] all;
    private final double[] values;
    private final XdfInput in;
    private long leftInChunk;
    private double stamp = Double.NaN;
    private double seconds;

    XdfRows(ByteSource source, XdfContents.Track track, List<Integer> chosen, Findings findings) throws IOException {
        stream = track.stream;
        clock = track.clock.converter();
        this.chosen = chosen.stream().mapToInt(Integer::intValue).toArray();
        scales = chosen.stream()
                .mapToDouble(index ->
                        Units.microvolts(stream.signals().get(index).unit()).orElse(1))
                .toArray();
        all = new double[stream.signals().size()];
        values = new double[chosen.size()];
        in = new XdfInput(source, findings);
    }

    @Override
    public boolean next() throws IOException {
        while (true) {
            try {
                if (leftInChunk > 0) {
                    readSample();
                    return true;
                }
                int tag = in.nextChunk();
                if (tag == XdfInput.END) {
                    return false;
                }
                if (tag == XdfInput.SAMPLES && in.take(Integer.BYTES).getInt() == stream.id()) {
                    leftInChunk = in.varint();
                }
            } catch (XdfInput.DamagedException e) {
                in.noteDamage();
                leftInChunk = 0;
            }
        }
    }

    private void readSample() throws IOException {
        leftInChunk--;
        stamp = XdfContents.stamp(in, stream, stamp);
        seconds = Double.isFinite(stamp) ? clock.applyAsDouble(stamp) : Double.NaN;
        ByteBuffer bytes = in.take(all.length * stream.format().bytes);
        for (int channel = 0; channel < all.length; channel++) {
            all[channel] = stream.format().read(bytes);
        }
        for (int channel = 0; channel < values.length; channel++) {
            values[channel] = all[chosen[channel]] * scales[channel];
        }
    }

    @Override
    public double seconds() {
        return seconds;
    }

    @Override
    public double[] values() {
        return values;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
