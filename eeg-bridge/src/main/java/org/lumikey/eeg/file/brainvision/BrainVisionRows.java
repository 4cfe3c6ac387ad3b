package org.lumikey.eeg.file.brainvision;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.List;
import org.lumikey.eeg.file.scan.Rows;

/** One pass over a BrainVision file of binary samples. */
final class BrainVisionRows implements Rows {
    private static final int BUFFER_BYTES = 1 << 20;

    /** The values of the header's BinaryFormat. */
    enum NumberType {
        INT_16(2),
        UINT_16(2),
        INT_32(4),
        IEEE_FLOAT_32(4);

        final int bytes;

        NumberType(int bytes) {
            this.bytes = bytes;
        }

        double read(ByteBuffer buffer, int index) {
            return switch (this) {
                case INT_16 -> buffer.getShort(index * bytes);
                case UINT_16 -> Short.toUnsignedInt(buffer.getShort(index * bytes));
                case INT_32 -> buffer.getInt(index * bytes);
                case IEEE_FLOAT_32 -> buffer.getFloat(index * bytes);
            };
        }
    }

    /**
     * How the samples are stored.
     *
     * @param byChannel whether all of one channel's samples come before the next channel's
     */
    record Storage(Path file, NumberType type, ByteOrder order, boolean byChannel, int channels, long rows) {}

    private final Storage storage;
    private final List<Integer> chosen;
    private final double[] scales;
    private final double[] values;
    private final int rowsInBuffer;
    private final ByteBuffer buffer;
    private final RandomAccessFile file;
    private long row;

    BrainVisionRows(Storage storage, List<Integer> chosen, double[] scales) throws IOException {
        this.storage = storage;
        this.chosen = chosen;
        this.scales = scales;
        values = new double[chosen.size()];
        rowsInBuffer = (int) Math.min(storage.rows(), BUFFER_BYTES / (storage.channels() * storage.type().bytes));
        buffer = ByteBuffer.allocate(rowsInBuffer * storage.channels() * storage.type().bytes)
                .order(storage.order());
        file = new RandomAccessFile(storage.file().toFile(), "r");
    }

    @Override
    public boolean next() throws IOException {
        if (row == storage.rows()) {
            return false;
        }
        int at = (int) (row % rowsInBuffer);
        if (at == 0) {
            fill();
        }
        for (int i = 0; i < values.length; i++) {
            int index =
                    storage.byChannel() ? chosen.get(i) * rowsInBuffer + at : at * storage.channels() + chosen.get(i);
            values[i] = storage.type().read(buffer, index) * scales[i];
        }
        row++;
        return true;
    }

    private void fill() throws IOException {
        int width = storage.type().bytes;
        int count = (int) Math.min(rowsInBuffer, storage.rows() - row);
        if (!storage.byChannel()) {
            file.readFully(buffer.array(), 0, count * storage.channels() * width);
            return;
        }
        for (int channel : chosen) {
            file.seek((channel * storage.rows() + row) * width);
            file.readFully(buffer.array(), channel * rowsInBuffer * width, count * width);
        }
    }

    @Override
    public double[] values() {
        return values;
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
