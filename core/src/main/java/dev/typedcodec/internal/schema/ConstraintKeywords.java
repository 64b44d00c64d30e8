package dev.typedcodec.internal.schema;

import dev.typedcodec.internal.bind.scalar.NumberAdapter;
import dev.typedcodec.internal.model.Annotations;
import dev.typedcodec.internal.model.ConvertedShape;
import dev.typedcodec.internal.model.ListShape;
import dev.typedcodec.internal.model.MapShape;
import dev.typedcodec.internal.model.Slot;
import dev.typedcodec.internal.model.check.BoundCheck;
import dev.typedcodec.internal.model.check.Check;
import dev.typedcodec.internal.model.check.DelegatedCheck;
import dev.typedcodec.internal.model.check.ListedCheck;
import dev.typedcodec.internal.model.check.NotBlankCheck;
import dev.typedcodec.internal.model.check.PatternCheck;
import dev.typedcodec.internal.model.check.PredicateCheck;
import dev.typedcodec.internal.model.check.SizeCheck;
import java.lang.annotation.Annotation;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Adds a slot's constraints to its schema. One that JSON Schema cannot express is left out. */
record ConstraintKeywords(Schema schema, Slot slot, SchemaWriter writer) {
    private static final String HIBERNATE = "org.hibernate.validator.constraints.";

    static void add(Schema schema, Slot slot, SchemaWriter writer) {
        slot.checks().forEach(new ConstraintKeywords(schema, slot, writer)::add);
    }

    private void add(Check check) {
        if (check instanceof ListedCheck listed) {
            list(listed);
        } else if (slot.shape() instanceof ConvertedShape) {
            // The others measure the value, and say nothing of the form in which it travels.
            return;
        } else if (check instanceof BoundCheck bound) {
            bound(bound.limit(), bound.lower(), bound.inclusive());
        } else if (check instanceof SizeCheck size) {
            size(size.min(), size.max());
        } else if (check instanceof NotBlankCheck && is("string")) {
            size(1, Integer.MAX_VALUE);
            schema.and(Schema.of("pattern", "\\S"));
        } else if (check instanceof PatternCheck pattern && is("string")) {
            schema.and(Schema.any().with("pattern", Patterns.whole(pattern.pattern())));
        } else if (check instanceof PredicateCheck && is("boolean")) {
            List<Boolean> allowed = Stream.of(true, false)
                    .filter(value -> check.test(value).isEmpty())
                    .toList();
            schema.with("enum", allowed.size() == 1 ? allowed : null);
        } else if (check instanceof DelegatedCheck delegated) {
            delegated(delegated.constraint());
        }
    }

    private void delegated(Annotation constraint) {
        switch (constraint.annotationType().getName()) {
            case "jakarta.validation.constraints.Email" -> schema.with("format", "email");
            case "jakarta.validation.constraints.Null" -> schema.and(Schema.of("not", Schema.any()));
            case HIBERNATE + "URL" -> schema.with("format", "uri");
            case HIBERNATE + "UUID" -> schema.with("format", "uuid");
            case HIBERNATE + "UniqueElements" -> schema.with("uniqueItems", true);
            case HIBERNATE + "Length", HIBERNATE + "CodePointLength" ->
                size(
                        number(constraint, "min").intValue(),
                        number(constraint, "max").intValue());
            case HIBERNATE + "Range" -> {
                bound(number(constraint, "min"), true, true);
                bound(number(constraint, "max"), false, true);
            }
            default -> {}
        }
    }

    private void list(ListedCheck check) {
        List<Object> values = check.values().get().stream()
                .flatMap(value -> Stream.ofNullable(writer.plain(slot, value)))
                .toList();
        if (writer.secret() || values.isEmpty()) {
            return;
        }
        if (schema.get("enum") instanceof List<?> known) {
            schema.with(
                    "enum",
                    known.stream()
                            .filter(value -> values.contains(value) == check.allowed())
                            .toList());
        } else {
            schema.and(check.allowed() ? Schema.of("enum", values) : Schema.of("not", Schema.of("enum", values)));
        }
    }

    private void bound(BigDecimal limit, boolean lower, boolean inclusive) {
        if (!is("integer") && !is("number")) {
            return;
        }
        String closed = lower ? "minimum" : "maximum";
        String open = lower ? "exclusiveMinimum" : "exclusiveMaximum";
        Object known = schema.get(open) != null ? schema.get(open) : schema.get(closed);
        int tighter = known == null ? 1 : limit.compareTo(new BigDecimal(known.toString())) * (lower ? 1 : -1);
        if (tighter > 0 || (tighter == 0 && !inclusive)) {
            schema.remove(inclusive ? open : closed);
            schema.with(inclusive ? closed : open, NumberAdapter.narrow(limit));
        }
    }

    private void size(int min, int max) {
        // An overlay holds only some of a map's entries, and the size of bytes is not that of their Base64.
        boolean text = is("string") && schema.get("contentEncoding") == null;
        boolean entries = slot.shape() instanceof MapShape && !writer.view().isOverlay();
        if (!text && !entries && !(slot.shape() instanceof ListShape)) {
            return;
        }
        String measure = text ? "Length" : entries ? "Properties" : "Items";
        if (min > 0) {
            schema.with(
                    "min" + measure, schema.get("min" + measure) instanceof Integer known ? Math.max(known, min) : min);
        }
        if (max < Integer.MAX_VALUE) {
            schema.with(
                    "max" + measure, schema.get("max" + measure) instanceof Integer known ? Math.min(known, max) : max);
        }
    }

    private boolean is(String type) {
        return type.equals(schema.get("type"));
    }

    private static BigDecimal number(Annotation constraint, String attribute) {
        return new BigDecimal(Objects.toString(Annotations.attribute(constraint, attribute)));
    }
}
