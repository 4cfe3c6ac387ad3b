package org.lumikey.screen;

/** The terminal's few styles, chosen to read on both dark and light backgrounds. */
enum Ink {
    BOLD("1"),
    QUIET("2"),
    ACCENT("33"),
    EVIDENCE("32");

    private final String code;

    Ink(String code) {
        this.code = code;
    }

    String on(String text) {
        return text.isEmpty() ? "" : "\033[" + code + "m" + text + "\033[0m";
    }
}
