package org.lumikey.web;

import static java.net.HttpURLConnection.HTTP_FORBIDDEN;
import static java.net.HttpURLConnection.HTTP_UNAUTHORIZED;

import com.sun.net.httpserver.Headers;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;

/**
 * Decides who is served. A caregiver's browser also runs other sites' scripts, which could send it to the box. The
 * Origin check stops those that come under their own name, and the Host check those that point their name at the box.
 */
final class AccessCheck {
    private static final String PORT = "(:\\d{1,5})?";
    private static final Pattern LOOPBACK = Pattern.compile("(?i)(localhost|127(\\.\\d{1,3}){3}|\\[::1])" + PORT);

    /** Addresses, and names that nobody on the Internet can own. */
    private static final Pattern LOCAL_NETWORK = Pattern.compile(
            "(?i)(\\d{1,3}(\\.\\d{1,3}){3}|\\[[0-9a-f:]+]|[a-z0-9-]+(\\.(local|lan|internal|home\\.arpa))?)" + PORT);

    private final Pattern hosts;
    private final String token;

    AccessCheck(boolean loopback, String token) {
        this.hosts = loopback ? LOOPBACK : LOCAL_NETWORK;
        this.token = token;
    }

    /** For every request. */
    void checkAddressing(Headers request) throws RefusedException {
        List<String> host = request.getOrDefault("Host", List.of());
        if (host.size() != 1 || !hosts.matcher(host.get(0)).matches()) {
            throw new RefusedException(HTTP_FORBIDDEN, "The box does not answer to that name. Use its IP address.");
        }
        String own = "http://" + host.get(0);
        if (!request.getOrDefault("Origin", List.of()).stream().allMatch(own::equalsIgnoreCase)) {
            throw new RefusedException(HTTP_FORBIDDEN, "The box takes requests only from its own page.");
        }
    }

    /** For whatever shows or changes the box. The page's own files hold nothing private, and ask for the token. */
    void checkToken(Headers request) throws RefusedException {
        String given = Objects.requireNonNullElse(request.getFirst("Authorization"), "");
        if (!token.isEmpty() && !MessageDigest.isEqual(bytes(given), bytes("Bearer " + token))) {
            throw new RefusedException(HTTP_UNAUTHORIZED, "Give the token that is in the box's settings.");
        }
    }

    private static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }
}
