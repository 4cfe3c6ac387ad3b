package org.lumikey.text;

import java.util.regex.Pattern;

/** The codes that come with text copied from a terminal. Without their escape character they would read as words. */
public final class TerminalColours {
    private static final Pattern CODE = Pattern.compile("\\e\\[[0-9;]*[mK]");

    private TerminalColours() {}

    /** The text without them. */
    public static String removedFrom(String text) {
        return CODE.matcher(text).replaceAll("");
    }
}
