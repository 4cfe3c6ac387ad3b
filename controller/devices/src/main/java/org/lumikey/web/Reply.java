package org.lumikey.web;

import static java.net.HttpURLConnection.HTTP_OK;

import com.fasterxml.jackson.core.JsonProcessingException;
import org.jspecify.annotations.Nullable;

/**
 * The answer to a request.
 *
 * @param afterwards what to do once it has been sent, or could not be
 */
record Reply(int status, String type, byte[] body, Runnable afterwards) {
    Reply(int status, String type, byte[] body) {
        this(status, type, body, () -> {});
    }

    static Reply json(int status, @Nullable Object value) throws JsonProcessingException {
        return new Reply(status, Request.JSON_TYPE, Request.Json.MAPPER.writeValueAsBytes(value));
    }

    static Reply ok(@Nullable Object value) throws JsonProcessingException {
        return json(HTTP_OK, value);
    }

    Reply then(Runnable action) {
        return new Reply(status, type, body, action);
    }
}
