package org.lumikey.web;

import static java.net.HttpURLConnection.HTTP_NOT_FOUND;
import static java.net.HttpURLConnection.HTTP_OK;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.ResourceBundle;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The page's own files and words, which hold nothing private. */
final class PageFiles {
    private static final String BUNDLE = "org.lumikey.web.page";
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

    /** Every text by its key, in the first of the browser's languages that has a bundle, else in English. */
    static Map<String, String> texts(String acceptLanguage) {
        ResourceBundle bundle = bundle(Locale.ROOT);
        for (Locale.LanguageRange range : ranges(acceptLanguage)) {
            Locale wanted = Locale.forLanguageTag(range.getRange().replaceFirst("-.*", ""));
            if (wanted.getLanguage().matches("[a-z]{2}")
                    && bundle(wanted).getString("language").equals(wanted.getLanguage())) {
                bundle = bundle(wanted);
                break;
            }
        }
        Map<String, String> texts = new TreeMap<>();
        for (String key : bundle.keySet()) {
            texts.put(key, bundle.getString(key));
        }
        return texts;
    }

    private static ResourceBundle bundle(Locale locale) {
        return ResourceBundle.getBundle(
                BUNDLE, locale, ResourceBundle.Control.getNoFallbackControl(ResourceBundle.Control.FORMAT_PROPERTIES));
    }

    private static List<Locale.LanguageRange> ranges(String acceptLanguage) {
        try {
            return Locale.LanguageRange.parse(acceptLanguage);
        } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
            return List.of();
        }
    }
}
