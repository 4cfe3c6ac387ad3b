package org.lumikey.web;

import static java.net.HttpURLConnection.HTTP_NOT_FOUND;
import static java.net.HttpURLConnection.HTTP_OK;

import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The page's own files, which hold nothing private. */
final class PageFiles {

    private static final Pattern FILE = Pattern.compile("/([a-z-]+\\.(html|css|svg|js))");
    private static final Map<String, String> TYPES = Map.of(
            "html", "text/html; charset=utf-8",
            "css", "text/css; charset=utf-8",
            "svg", "image/svg+xml",
            "js", "text/javascript; charset=utf-8");

    private PageFiles() {}

    static Reply file(String path) throws IOException, RefusedException {
        Matcher name = FILE.matcher(path.equals("/") ? "/index.html" : path);
        try (InputStream in = name.matches() ? PageFiles.class.getResourceAsStream(name.group(1)) : null) {
            if (in == null) {
                throw new RefusedException(HTTP_NOT_FOUND, "There is nothing at this address. The page is at /.");
            }
            return new Reply(HTTP_OK, TYPES.getOrDefault(name.group(2), ""), in.readAllBytes());
        }
    }
}
