package dev.typedcodec.spring.config;

import dev.typedcodec.internal.text.Printable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** The text of {@code --typed-codec.explain}. */
final class Explanation {

    private static final int LONGEST_VALUE = 1000;

    private Explanation() {}

    static String of(List<BoundRecord> records, List<String> failures) {
        SecretSettings secrets = new SecretSettings(records);
        List<String> parts = new ArrayList<>();
        for (BoundRecord record : records) {
            parts.add("Configuration under \"" + record.type().prefix() + "\" ("
                    + record.type().type().getSimpleName() + ")");
            KeyListing.of(record).forEach(row -> parts.add(describe(row, secrets)));
        }
        parts.addAll(failures);
        return parts.isEmpty() ? "The application has no @TypedProperties record." : "\n" + String.join("\n\n", parts);
    }

    private static String describe(KeyListing.Row row, SecretSettings secrets) {
        List<String> facts = new ArrayList<>(List.of(row.type()));
        facts.addAll(row.constraints());
        if (row.required()) {
            facts.add("required");
        }
        if (row.defaultValue() != null) {
            facts.add("default " + shown(row.defaultValue()));
        }
        if (row.condition() != null) {
            facts.add("when " + row.condition());
        }
        String value = row.value() == null ? "" : " = " + shown(secrets.hideIn(row.value()));
        List<String> lines = new ArrayList<>(List.of(row.key() + value, String.join("; ", facts)));
        if (row.origin() != null) {
            lines.add("from " + row.origin());
        }
        return lines.stream().map(Printable::escape).collect(Collectors.joining("\n    ", "  ", ""));
    }

    private static String shown(String text) {
        return text.isEmpty() ? "\"\"" : Printable.clip(text, LONGEST_VALUE);
    }
}
