package org.lumikey.notify;

import java.util.Locale;

/** Everything that is ever sent. The words are fixed, so that nothing typed and no name can leave the box. */
public enum Notice {
    CALL("Calling for help. Go to the bedside."),
    ALERT("The patient cannot call. Go to the bedside."),
    LOST("The box has stopped working, so the patient cannot call. Go to the bedside."),
    TEST("This is a test. Calls will arrive here.");

    private final String text;

    Notice(String text) {
        this.text = text;
    }

    String text() {
        return text;
    }

    String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
