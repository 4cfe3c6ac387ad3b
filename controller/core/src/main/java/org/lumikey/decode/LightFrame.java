package org.lumikey.decode;

/**
 * What a screen really showed from one moment until the next frame. Nobody changes the array once the frame is made.
 *
 * @param seconds when the frame appeared, on the same scale as the {@link Trial}'s onset
 * @param luminance of each of the trial's targets, from 0 for dark to 1 for fully lit, in proportion to the light
 */
public record LightFrame(double seconds, double[] luminance) {}
