package org.lumikey.gpio.display;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;

/** A Linux framebuffer device, as DSI and HDMI panels have, or an ordinary file laid out like one. */
public final class Framebuffer implements Display {
    private final Path path;
    private final Geometry geometry;
    private final RandomAccessFile memory;

    private Framebuffer(Path path, Geometry geometry) throws IOException {
        this.path = path;
        this.geometry = geometry;
        try {
            memory = new RandomAccessFile(path.toFile(), "rw");
        } catch (FileNotFoundException e) {
            throw new IOException("The display " + path + " may not be written. Join the group 'video'.", e);
        }
    }

    /**
     * Opens a device or a file, which must exist.
     *
     * @param ofFile applies to an ordinary file only: a device states its own
     */
    public static Framebuffer open(Path path, Geometry ofFile) throws IOException {
        if (Files.isRegularFile(path)) {
            return new Framebuffer(path, ofFile);
        }
        if (!Files.exists(path)) {
            throw new IOException("The display " + path + " is missing. "
                    + (path.startsWith("/dev") ? "Check its cable." : "Create the file, or end its name in .png."));
        }
        Path description = Path.of("/sys/class/graphics/" + path.toRealPath().getFileName());
        if (!Files.isDirectory(description)) {
            throw new IOException("The display " + path + " is not a framebuffer. The usual one is /dev/fb0.");
        }
        return new Framebuffer(path, Geometry.read(description));
    }

    @Override
    public int width() {
        return geometry.width();
    }

    @Override
    public int height() {
        return geometry.height();
    }

    @Override
    public boolean monochrome() {
        return false;
    }

    @Override
    public boolean shared() {
        return true;
    }

    @Override
    public void show(Pixels picture) throws IOException {
        ByteBuffer row = ByteBuffer.allocate(geometry.stride()).order(ByteOrder.LITTLE_ENDIAN);
        try {
            memory.seek(0);
            for (int y = 0; y < height(); y++) {
                encode(picture, y, row.clear());
                memory.write(row.array());
            }
        } catch (IOException e) {
            throw new IOException("The display " + path + " failed (" + e.getMessage() + "). Check its cable.", e);
        }
    }

    @Override
    public void close() throws IOException {
        memory.close();
    }

    private void encode(Pixels picture, int y, ByteBuffer row) {
        for (int x = 0; x < width(); x++) {
            int rgb = picture.rgb(x, y);
            if (geometry.bitsPerPixel() == 16) {
                row.putShort((short) ((rgb >> 8 & 0xF800) | (rgb >> 5 & 0x07E0) | (rgb >> 3 & 0x001F)));
            } else {
                // Some drivers take the spare byte for opacity.
                row.putInt(0xFF000000 | rgb);
            }
        }
    }
}
