package org.lumikey.web;

import java.io.IOException;

/** One address of the API: its method, who may use it, and what it does. */
record Route(String method, Audience audience, Handler handler) {
    /** Who is served. */
    enum Audience {
        ANYONE,
        /** Whoever {@link AccessCheck} admits. */
        CAREGIVER,
        /** A caregiver whose browser runs on the box itself. */
        AT_THE_BOX
    }

    /** An {@link IllegalArgumentException} is answered with status 400 and its message. */
    interface Handler {
        Reply answer(Request request) throws IOException, RefusedException;
    }

    static Route get(Handler handler) {
        return new Route("GET", Audience.CAREGIVER, handler);
    }

    static Route post(Handler handler) {
        return new Route("POST", Audience.CAREGIVER, handler);
    }

    Route openTo(Audience other) {
        return new Route(method, other, handler);
    }
}
