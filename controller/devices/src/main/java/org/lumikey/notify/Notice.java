package org.lumikey.notify;

import java.util.Locale;
import org.lumikey.text.Texts;

/** Everything that is ever sent. The words are fixed, so that nothing typed and no name can leave the box. */
public enum Notice {
    CALL,
    ALERT,
    LOST,
    TEST;

    String text(Texts texts) {
        return texts.get("notice." + id());
    }

    String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
