package dev.typedcodec.spring.internal.servlet;

import jakarta.servlet.http.HttpServletRequest;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;
import org.springframework.util.StringUtils;

/** Tells the query of a request from its form, which the Servlet API mixes into one map of parameters. */
public final class RequestParameters {
    private RequestParameters() {}

    /**
     * The query, still percent-encoded. Without a form, every parameter belongs to it, also one that a filter or a
     * mock request added without writing it into the query string.
     */
    public static String query(HttpServletRequest request) {
        String sent = Objects.requireNonNullElse(request.getQueryString(), "");
        if (mayHoldForm(request.getContentType())) {
            return sent;
        }
        Map<String, List<String>> added;
        try {
            added = beyondQuery(request);
        } catch (IllegalStateException unparsable) {
            // The container gives up on the first fault, while we can name each in its place.
            return sent;
        }
        StringBuilder query = new StringBuilder(sent);
        added.forEach((name, values) -> values.forEach(
                value -> query.append('&').append(encode(name)).append('=').append(encode(value))));
        return query.toString();
    }

    /**
     * The decoded parameters that the query string does not account for. The body cannot be asked, since any filter
     * that looked at a parameter has consumed it.
     *
     * @throws IllegalStateException if the container cannot parse the parameters
     */
    public static Map<String, List<String>> beyondQuery(HttpServletRequest request) {
        Map<String, String[]> all = request.getParameterMap();
        Map<String, Integer> inQuery = new HashMap<>();
        for (String pair : StringUtils.tokenizeToStringArray(request.getQueryString(), "&", false, true)) {
            int equals = pair.indexOf('=');
            inQuery.merge(decode(equals < 0 ? pair : pair.substring(0, equals)), 1, Integer::sum);
        }
        Map<String, List<String>> beyond = new LinkedHashMap<>();
        all.forEach((name, values) -> {
            // The Servlet specification puts the values of the query first.
            int first = inQuery.getOrDefault(name, 0);
            if (first < values.length) {
                beyond.put(name, Arrays.asList(values).subList(first, values.length));
            }
        });
        return beyond;
    }

    private static boolean mayHoldForm(@Nullable String contentType) {
        String type = contentType == null ? "" : contentType.toLowerCase(Locale.ROOT);
        return type.contains(MediaType.APPLICATION_FORM_URLENCODED_VALUE) || type.contains("multipart/");
    }

    private static String decode(String name) {
        try {
            return URLDecoder.decode(name, StandardCharsets.UTF_8);
        } catch (IllegalArgumentException malformed) {
            return name;
        }
    }

    /** A comma is left to separate the elements of a list, as it does for {@code @RequestParam}. */
    private static String encode(@Nullable String text) {
        return text == null
                ? ""
                : URLEncoder.encode(text, StandardCharsets.UTF_8).replace("%2C", ",");
    }
}
