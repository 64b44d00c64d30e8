package dev.typedcodec.spring.config;

import dev.typedcodec.internal.format.flat.KeyPath;
import dev.typedcodec.internal.format.flat.Segment;
import dev.typedcodec.internal.overlay.Layer;
import dev.typedcodec.internal.overlay.LayerSource;
import dev.typedcodec.internal.overlay.Removal;
import dev.typedcodec.internal.overlay.Routes;
import dev.typedcodec.internal.text.Printable;
import dev.typedcodec.problem.Code;
import dev.typedcodec.problem.Origin;
import dev.typedcodec.problem.Problem;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Words the problems of properties records: each with its key, its value and its origin. */
final class FailureReport {

    private static final int LONGEST_VALUE = 200;
    private static final Pattern SOUNDS_SECRET = Pattern.compile("(?i)pass|secret|token|key|credential");
    private static final Pattern SUGGESTION = Pattern.compile("did you mean \"(.*)\"\\?");

    private final SecretSettings secrets;

    /** Records that share a prefix would each report the same unknown key. */
    private final Map<String, Set<String>> byPrefix = new LinkedHashMap<>();

    FailureReport(List<BoundRecord> records) {
        this.secrets = new SecretSettings(records);
        for (BoundRecord record : records) {
            Function<@Nullable Origin, @Nullable Setting> settings = record.byOrigin();
            for (Problem problem : record.problems()) {
                Setting setting = problem.code() == Code.MISSING ? null : settings.apply(problem.origin());
                byPrefix.computeIfAbsent(record.type().prefix(), prefix -> new LinkedHashSet<>())
                        .add(describe(record, problem, setting));
            }
        }
    }

    /** One part for each prefix that has problems. */
    List<String> parts() {
        List<String> parts = new ArrayList<>();
        byPrefix.forEach((prefix, problems) -> parts.add("Invalid configuration"
                + (prefix.isEmpty() ? "" : " under \"" + prefix + "\"") + ": " + problems.size()
                + (problems.size() == 1 ? " problem" : " problems") + "\n\n" + String.join("\n\n", problems)));
        return parts;
    }

    private String describe(BoundRecord record, Problem problem, @Nullable Setting setting) {
        List<Segment> place = KeyPath.fromPointer(problem.pointer()).segments();
        String key = record.keyOf(place);
        String message = problem.message();
        if (setting == null) {
            return lines(key, message);
        }
        String from = "from " + setting.source().describe(setting);
        int length = setting.steps().size();
        Routes routes = new Routes(record.slot(), setting.layer());
        length = routes.exist() ? routes.ends().get(0).segments().size() : length;
        boolean strayed = problem.code() == Code.UNKNOWN_KEY || problem.code() == Code.LIMIT || !routes.exist();
        if (length > place.size() && !strayed) {
            // The problem is that of a whole record or list, of which the setting is only the last part.
            return lines(key, message, from);
        }
        String value = Printable.clip(secrets.hideIn(setting.shown()), LONGEST_VALUE);
        // What a misspelled key of a JavaBean was meant for may be a secret that is not marked as one.
        if (routes.touchSecret()
                || (problem.code() == Code.UNKNOWN_KEY && routes.leaveModel())
                || (problem.code() == Code.UNKNOWN_KEY && mayBeSecret(record, setting, place, message))) {
            value = setting.written().toString().matches("\\$\\{[\\w.-]*}")
                    ? setting.written().toString()
                    : Printable.MASK;
            // A secret may merely look as if it had a placeholder in it.
            message = value.equals(Printable.MASK)
                    ? message.replaceFirst("^the placeholder \\$\\{.*}", "a placeholder")
                    : message;
        } else if (setting.written() instanceof String written && !written.equals(setting.shown())) {
            from += ", which says " + Printable.clip(secrets.hideIn(written), LONGEST_VALUE);
        }
        if (length < place.size()) {
            return lines(key, message, "in " + record.keyOf(place.subList(0, length)) + " = " + value, from);
        }
        boolean whole = length > place.size() && !routes.spellSecret();
        String shown = whole ? Printable.clip(record.keyOf(setting.steps()), LONGEST_VALUE) : key;
        return lines(shown + " = " + (value.isEmpty() ? "\"\"" : value), message, from);
    }

    /** A misspelled key has no place that could say so, and yet its value may be a secret. */
    private static boolean mayBeSecret(BoundRecord record, Setting setting, List<Segment> place, String message) {
        Matcher suggestion = SUGGESTION.matcher(message);
        if (SOUNDS_SECRET.matcher(PropertyNames.spell(setting.steps())).find()) {
            return true;
        }
        List<Segment> meant = new ArrayList<>(place.subList(0, Math.max(0, place.size() - 1)));
        if (suggestion.find()) {
            meant.add(Segment.key(suggestion.group(1)));
        }
        return new Routes(record.slot(), Layer.at(meant, new Removal(LayerSource.BASE, null))).touchSecret();
    }

    private static String lines(String... lines) {
        return Stream.of(lines).map(Printable::escape).collect(Collectors.joining("\n    ", "  ", ""));
    }
}
