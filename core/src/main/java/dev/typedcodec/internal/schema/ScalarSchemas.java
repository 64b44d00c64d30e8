package dev.typedcodec.internal.schema;

import dev.typedcodec.internal.bind.scalar.NumberAdapter;
import dev.typedcodec.internal.model.DateSpelling;
import dev.typedcodec.internal.model.EnumShape;
import dev.typedcodec.internal.model.Scalar;
import dev.typedcodec.internal.model.ScalarShape;
import dev.typedcodec.spi.Kind;
import java.math.BigDecimal;
import java.time.Year;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The schemas of scalars and enums. A {@code format} is named only where all that we write conforms to it. */
final class ScalarSchemas {
    static final String DURATION =
            "[-+]?[Pp]([-+]?\\d+[Dd])?([Tt]([-+]?\\d+[Hh])?([-+]?\\d+[Mm])?([-+]?\\d+([.,]\\d{0,9})?[Ss])?)?";
    private static final String DATE = "[-+]?\\d{4,10}-\\d\\d-\\d\\d";
    private static final String TIME = "\\d\\d:\\d\\d(:\\d\\d(\\.\\d{0,9})?)?";
    private static final String OFFSET = "([Zz]|[-+]\\d\\d:\\d\\d(:\\d\\d)?)";
    private static final ZonedDateTime EXAMPLE = ZonedDateTime.of(2026, 3, 25, 14, 30, 0, 0, ZoneOffset.UTC);

    private ScalarSchemas() {}

    /** Where code is generated, a format stands for the range of an {@code int} or a {@code long}. */
    static Schema of(ScalarShape shape, boolean forCode) {
        return switch (shape.scalar()) {
            case STRING, CHARS, PATH -> Schema.ofType("string");
            case CHAR -> Schema.ofType("string").with("minLength", 1).with("maxLength", 1);
            case BOOLEAN -> Schema.ofType("boolean");
            case BYTE -> whole(Byte.MIN_VALUE, Byte.MAX_VALUE);
            case SHORT -> whole(Short.MIN_VALUE, Short.MAX_VALUE);
            case INT -> forCode ? formatted("integer", "int32") : whole(Integer.MIN_VALUE, Integer.MAX_VALUE);
            case LONG -> forCode ? formatted("integer", "int64") : whole(Long.MIN_VALUE, Long.MAX_VALUE);
            case BIG_INTEGER -> Schema.ofType("integer");
            case FLOAT -> formatted("number", forCode ? "float" : null);
            case DOUBLE -> formatted("number", forCode ? "double" : null);
            case DECIMAL, NUMBER -> Schema.ofType("number");
            case BYTES -> formatted("string", forCode ? "byte" : null).with("contentEncoding", "base64");
            case UUID -> formatted("string", "uuid");
            case URI -> formatted("string", "uri-reference");
            case LOCALE -> like("en-US", null);
            case CURRENCY -> like("EUR", "[A-Z]{3}");
            case DURATION -> like("PT10S", DURATION);
            case PERIOD -> like("P1Y2M3D", "[-+]?[Pp]([-+]?\\d+[YyMmWwDd]){1,4}");
            case ZONE_ID -> like("Europe/Paris", null);
            case ZONE_OFFSET -> like("+02:00", "(Z|[-+][\\d:]{1,8})");
            default -> date(shape.scalar(), shape.dates());
        };
    }

    static Schema of(EnumShape shape, boolean forCode) {
        List<Object> values = new ArrayList<>();
        for (EnumShape.Constant constant : shape.constants()) {
            values.add(valueOf(constant));
            values.addAll(forCode || constant.kind() != Kind.STRING ? List.of() : constant.aliases());
        }
        List<String> types =
                values.stream().map(ScalarSchemas::typeOf).distinct().toList();
        if (values.isEmpty()) {
            return Schema.of("not", Schema.any());
        }
        // An enum with a constant for unknown names refuses none.
        return Schema.of("type", types.size() == 1 ? types.get(0) : types)
                .with(
                        shape.fallback() == null || forCode ? "enum" : "examples",
                        values.stream().distinct().toList());
    }

    /** What a scalar's schema asks of a map's key, which is always text; {@code null} if nothing. */
    static @Nullable Schema asKey(Schema scalar) {
        Object type = scalar.remove("type");
        if (scalar.get("enum") instanceof List<?> values) {
            return Schema.of("enum", values.stream().map(String::valueOf).toList());
        }
        if ("integer".equals(type)) {
            return Schema.of("pattern", "^[-+]?\\d+$");
        }
        if ("boolean".equals(type)) {
            return Schema.of("enum", List.of("true", "false"));
        }
        return "string".equals(type) && !scalar.isOpen() ? scalar : null;
    }

    private static Schema date(Scalar scalar, DateSpelling spelling) {
        DateTimeFormatter pattern = spelling.pattern();
        if (spelling.epochUnit() != null) {
            String unit = spelling.epochUnit().toString().toLowerCase(Locale.ROOT);
            return Schema.ofType("number").with("description", "A time in " + unit + " since 1970");
        }
        if (pattern != null) {
            return like(pattern.format(EXAMPLE), null);
        }
        boolean region = scalar == Scalar.ZONED_DATE_TIME && spelling.writeZoneId();
        return switch (scalar) {
            case YEAR -> whole(Year.MIN_VALUE, Year.MAX_VALUE);
            case YEAR_MONTH -> like("2026-03", "[-+]?\\d{4,10}-\\d\\d");
            case MONTH_DAY -> like("--03-25", "--\\d\\d-\\d\\d");
            case LOCAL_DATE -> formatted("string", "date");
            case LOCAL_TIME -> like("14:30:00", TIME);
            case LOCAL_DATE_TIME -> like("2026-03-25T14:30:00", DATE + "[Tt]" + TIME);
            case OFFSET_TIME -> like("14:30:00Z", TIME + OFFSET);
            default ->
                region
                        ? like(
                                "2026-03-25T14:30:00+01:00[Europe/Paris]",
                                DATE + "[Tt]" + TIME + OFFSET + (spelling.assumeUtc() ? "?" : "") + "(\\[.+\\])?")
                        : formatted("string", "date-time");
        };
    }

    private static Object valueOf(EnumShape.Constant constant) {
        return switch (constant.kind()) {
            case NUMBER -> NumberAdapter.narrow(new BigDecimal(constant.text()));
            case BOOLEAN -> Boolean.valueOf(constant.text());
            default -> constant.text();
        };
    }

    private static String typeOf(Object value) {
        if (value instanceof Number) {
            return value instanceof BigDecimal ? "number" : "integer";
        }
        return value instanceof Boolean ? "boolean" : "string";
    }

    private static Schema whole(Number minimum, Number maximum) {
        return Schema.ofType("integer")
                .with("minimum", NumberAdapter.narrow(BigDecimal.valueOf(minimum.longValue())))
                .with("maximum", NumberAdapter.narrow(BigDecimal.valueOf(maximum.longValue())));
    }

    private static Schema formatted(String type, @Nullable String format) {
        return Schema.ofType(type).with("format", format);
    }

    private static Schema like(String example, @Nullable String pattern) {
        return Schema.ofType("string")
                .with("pattern", pattern == null ? null : "^" + pattern + "$")
                .with("examples", List.of(example));
    }
}
