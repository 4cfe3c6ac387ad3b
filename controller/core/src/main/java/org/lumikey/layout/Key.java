package org.lumikey.layout;

/**
 * One lit key. Its place is its top left corner, in centimetres from the panel's.
 *
 * @param channel the LED that lights it, from 0 to 31
 * @param name as printed on it
 */
public record Key(int channel, String name, double x, double y, double width, double height) {
    /** The space between one key and the next. */
    private static final double SPACING_CM = 2;

    public double centreX() {
        return x + width / 2;
    }

    public double centreY() {
        return y + height / 2;
    }

    /** Whether it is one of A to Z. */
    public boolean isLetter() {
        return name.length() == 1 && Character.isLetter(name.charAt(0));
    }

    /** Whether the other key is next to this one, across, down or diagonally. */
    public boolean neighbours(Key other) {
        double across = Math.abs(centreX() - other.centreX()) - (width + other.width) / 2;
        double down = Math.abs(centreY() - other.centreY()) - (height + other.height) / 2;
        return channel != other.channel && across <= SPACING_CM && down <= SPACING_CM;
    }
}
