package dev.typedcodec.internal.model.check;

import dev.typedcodec.internal.text.Pointers;
import dev.typedcodec.internal.text.Printable;
import dev.typedcodec.problem.Code;
import dev.typedcodec.problem.Problem;
import jakarta.validation.ConstraintViolation;
import jakarta.validation.ElementKind;
import jakarta.validation.Path;
import jakarta.validation.constraints.Size;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;

/** Turns what a Jakarta validator finds into problems. */
public final class Violations {

    private static final Map<String, Code> CODES = Map.ofEntries(
            Map.entry("NotNull", Code.NULL),
            Map.entry("Null", Code.NOT_ALLOWED),
            Map.entry("AssertTrue", Code.INVALID),
            Map.entry("NotEmpty", Code.TOO_SHORT),
            Map.entry("NotBlank", Code.TOO_SHORT),
            Map.entry("Pattern", Code.PATTERN),
            Map.entry("Email", Code.FORMAT),
            Map.entry("URL", Code.FORMAT),
            Map.entry("UUID", Code.FORMAT),
            Map.entry("Min", Code.TOO_SMALL),
            Map.entry("DecimalMin", Code.TOO_SMALL),
            Map.entry("Positive", Code.TOO_SMALL),
            Map.entry("PositiveOrZero", Code.TOO_SMALL),
            Map.entry("Future", Code.TOO_SMALL),
            Map.entry("FutureOrPresent", Code.TOO_SMALL),
            Map.entry("DurationMin", Code.TOO_SMALL),
            Map.entry("Max", Code.TOO_LARGE),
            Map.entry("DecimalMax", Code.TOO_LARGE),
            Map.entry("Negative", Code.TOO_LARGE),
            Map.entry("NegativeOrZero", Code.TOO_LARGE),
            Map.entry("Past", Code.TOO_LARGE),
            Map.entry("PastOrPresent", Code.TOO_LARGE),
            Map.entry("DurationMax", Code.TOO_LARGE));

    private Violations() {}

    /**
     * The problems, in a steady order.
     *
     * @param skipped how many leading nodes of each path lead to the value itself
     * @param keys gives the key of the value's own property
     */
    public static List<Problem> toProblems(
            Set<? extends ConstraintViolation<?>> violations, int skipped, UnaryOperator<String> keys) {
        if (violations.isEmpty()) {
            return List.of();
        }
        return violations.stream()
                .map(violation -> new Problem(
                        pointer(violation.getPropertyPath(), skipped, keys), code(violation), message(violation), null))
                .distinct()
                .sorted(Comparator.comparing(Problem::pointer).thenComparing(Problem::message))
                .toList();
    }

    /** A message may quote the value, by an expression or by its validator's hand. */
    static String message(ConstraintViolation<?> violation) {
        return Printable.message(violation.getMessage(), violation.getInvalidValue());
    }

    private static Code code(ConstraintViolation<?> violation) {
        Class<?> kind = violation.getConstraintDescriptor().getAnnotation().annotationType();
        if (!kind.getName().startsWith("jakarta.") && !kind.getName().startsWith("org.hibernate.")) {
            return Code.INVALID;
        }
        Object value = violation.getInvalidValue();
        boolean sized = kind == Size.class || kind.getSimpleName().endsWith("Length");
        if (sized
                && value != null
                && violation.getConstraintDescriptor().getAttributes().get("min") instanceof Integer min) {
            return SizeCheck.sizeOf(value) < min ? Code.TOO_SHORT : Code.TOO_LONG;
        }
        if (kind.getSimpleName().equals("Range")
                && value instanceof Number number
                && violation.getConstraintDescriptor().getAttributes().get("min") instanceof Long min) {
            return number.doubleValue() < min ? Code.TOO_SMALL : Code.TOO_LARGE;
        }
        return CODES.getOrDefault(kind.getSimpleName(), Code.INVALID);
    }

    private static String pointer(Path path, int skipped, UnaryOperator<String> keys) {
        StringBuilder pointer = new StringBuilder();
        int position = 0;
        for (Path.Node node : path) {
            if (position++ < skipped) {
                continue;
            }
            Object element = node.getIndex() != null ? node.getIndex() : node.getKey();
            if (element != null) {
                pointer.append(Pointers.step(element.toString()));
            }
            if (node.getKind() == ElementKind.PROPERTY && node.getName() != null) {
                pointer.append(Pointers.step(keys.apply(node.getName())));
            }
        }
        return pointer.toString();
    }
}
