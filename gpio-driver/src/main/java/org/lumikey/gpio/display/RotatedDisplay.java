package org.lumikey.gpio.display;

import java.io.IOException;

/** A panel that is mounted on its side or upside down. */
record RotatedDisplay(Display panel, int degrees) implements Display {
    RotatedDisplay {
        if (degrees != 90 && degrees != 180 && degrees != 270) {
            throw new IllegalArgumentException("A display's rotation is 0, 90, 180 or 270, not " + degrees + ".");
        }
    }

    @Override
    public int width() {
        return degrees == 180 ? panel.width() : panel.height();
    }

    @Override
    public int height() {
        return degrees == 180 ? panel.height() : panel.width();
    }

    @Override
    public boolean monochrome() {
        return panel.monochrome();
    }

    @Override
    public boolean shared() {
        return panel.shared();
    }

    @Override
    public void show(Pixels picture) throws IOException {
        int right = panel.width() - 1;
        int bottom = panel.height() - 1;
        switch (degrees) {
            case 90 -> panel.show((x, y) -> picture.rgb(y, right - x));
            case 180 -> panel.show((x, y) -> picture.rgb(right - x, bottom - y));
            default -> panel.show((x, y) -> picture.rgb(bottom - y, x));
        }
    }

    @Override
    public void close() throws IOException {
        panel.close();
    }
}
