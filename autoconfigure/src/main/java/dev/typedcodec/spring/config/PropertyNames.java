package dev.typedcodec.spring.config;

import dev.typedcodec.internal.format.flat.Segment;
import dev.typedcodec.internal.text.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Splits the names of properties into steps. Unlike Boot's own parser, it keeps every character of a map's key. */
final class PropertyNames {

    /** Boot reads a properties file as Latin-1, and so leaves UTF-8's mark in front of the first key. */
    static final String MISREAD_MARK = "\u00EF\u00BB\u00BF";

    private PropertyNames() {}

    /** The steps of a name such as {@code app.servers[0].port} or {@code app.labels[a.b]}. */
    static List<Segment> ofKey(String name) {
        List<Segment> steps = new ArrayList<>();
        int start = name.startsWith(MISREAD_MARK) ? MISREAD_MARK.length() : name.startsWith("\uFEFF") ? 1 : 0;
        int depth = 0;
        for (int i = 0; i < name.length(); i++) {
            char c = name.charAt(i);
            if (depth == 0 && (c == '.' || c == '[')) {
                addName(name.substring(start, i), steps);
                start = i + 1;
            }
            if (c == '[') {
                depth++;
            } else if (c == ']' && depth > 0 && --depth == 0) {
                steps.add(indexOr(name.substring(start, i), Segment.Form.BRACKETED));
                start = i + 1;
            }
        }
        addName(name.substring(start), steps);
        return steps;
    }

    /** The steps of a name such as {@code APP_SERVERS_0_PORT}. A variable may also be named as a key is. */
    static List<Segment> ofVariable(String name) {
        if (name.indexOf('.') >= 0) {
            return ofKey(name);
        }
        return Stream.of(name.toLowerCase(Locale.ROOT).split("_"))
                .filter(step -> !step.isEmpty())
                .map(step -> indexOr(step, Segment.Form.NAME))
                .toList();
    }

    /**
     * The steps that follow a prefix, or {@code null} if they do not start with it.
     *
     * @param split whether one step of the prefix may be several here, as {@code my-app} is in {@code MY_APP}
     */
    static @Nullable List<Segment> below(List<Segment> prefix, List<Segment> steps, boolean split) {
        int next = 0;
        for (Segment step : prefix) {
            String wanted = Spelling.relaxed(step.key());
            StringBuilder given = new StringBuilder();
            while (next < steps.size() && (given.isEmpty() || (split && given.length() < wanted.length()))) {
                given.append(Spelling.relaxed(steps.get(next++).key()));
            }
            if (!wanted.contentEquals(given)) {
                return null;
            }
        }
        return steps.subList(next, steps.size());
    }

    /** The name that {@link #ofKey} reads as these steps. */
    static String spell(List<Segment> steps) {
        StringBuilder name = new StringBuilder();
        for (Segment step : steps) {
            if (step.form() == Segment.Form.NAME) {
                name.append(name.isEmpty() ? "" : ".").append(step.key());
            } else {
                name.append('[').append(step.key()).append(']');
            }
        }
        return name.toString();
    }

    static List<Segment> join(List<Segment> first, List<Segment> then) {
        return Stream.concat(first.stream(), then.stream()).toList();
    }

    private static void addName(String name, List<Segment> steps) {
        if (!name.isEmpty()) {
            steps.add(new Segment(name, Segment.Form.NAME));
        }
    }

    private static Segment indexOr(String key, Segment.Form form) {
        Segment step = new Segment(key, form);
        return step.position() >= 0 ? new Segment(key, Segment.Form.INDEX) : step;
    }
}
