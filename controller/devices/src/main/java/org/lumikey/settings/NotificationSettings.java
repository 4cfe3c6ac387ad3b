package org.lumikey.settings;

import org.lumikey.notify.Webhook;

/**
 * Where a caregiver in another room is told.
 *
 * @param url empty for nowhere
 */
public record NotificationSettings(String url) {
    static final NotificationSettings NONE = new NotificationSettings("");

    static NotificationSettings read(Section notification) {
        return new NotificationSettings(notification
                .about("An address that gets an HTTP POST for each call and alert, as ntfy and Home Assistant take. "
                        + "Empty: nothing is sent.")
                .text("url", "", Webhook::parse));
    }

    /** Leaves the address out, since whoever knows it can follow the calls. */
    @Override
    public String toString() {
        return "NotificationSettings[" + (url.isEmpty() ? "none" : "set") + "]";
    }
}
