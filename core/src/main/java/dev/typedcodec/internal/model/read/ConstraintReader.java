package dev.typedcodec.internal.model.read;

import dev.typedcodec.annotation.NoneOf;
import dev.typedcodec.annotation.OneOf;
import dev.typedcodec.annotation.Satisfies;
import dev.typedcodec.internal.model.Annotations;
import dev.typedcodec.internal.model.Call;
import dev.typedcodec.internal.model.ListShape;
import dev.typedcodec.internal.model.MapShape;
import dev.typedcodec.internal.model.OmittableShape;
import dev.typedcodec.internal.model.OpaqueShape;
import dev.typedcodec.internal.model.OptionalShape;
import dev.typedcodec.internal.model.Shape;
import dev.typedcodec.internal.model.Slot;
import dev.typedcodec.internal.model.TypeUse;
import dev.typedcodec.internal.model.check.Check;
import dev.typedcodec.internal.model.check.DelegatedCheck;
import dev.typedcodec.internal.model.check.GetterCheck;
import dev.typedcodec.internal.model.check.ListedCheck;
import dev.typedcodec.internal.model.check.PredicateCheck;
import dev.typedcodec.internal.model.check.Wording;
import dev.typedcodec.internal.text.Pointers;
import dev.typedcodec.internal.text.Spelling;
import jakarta.validation.Constraint;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.groups.Default;
import java.lang.annotation.Annotation;
import java.lang.invoke.MethodHandle;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Turns constraint annotations into checks. */
final class ConstraintReader {

    private final ModelReader model;

    ConstraintReader(ModelReader model) {
        this.model = model;
    }

    static boolean isConstraint(Annotation annotation) {
        return annotation.annotationType().isAnnotationPresent(Constraint.class)
                || annotation instanceof OneOf
                || annotation instanceof NoneOf
                || annotation instanceof Satisfies;
    }

    List<Check> checks(Site site, Shape shape) {
        if (shape instanceof OptionalShape || shape instanceof OmittableShape) {
            return List.of();
        }
        List<Check> checks = new ArrayList<>();
        boolean container = shape instanceof ListShape || shape instanceof MapShape;
        for (Annotation constraint : active(site)) {
            if (!(constraint instanceof NotNull) && !(container && InnerAnnotations.listsElements(constraint))) {
                checks.add(check(constraint, site, shape, UnaryOperator.identity()));
            }
        }
        return List.copyOf(checks);
    }

    /** The constraints on a class. {@code keys} gives the key of a property that one of them names. */
    List<Check> onType(Site site, UnaryOperator<String> keys) {
        return active(site).stream()
                .map(constraint -> check(constraint, site, null, keys))
                .toList();
    }

    /** The constraints on a getter. */
    Optional<Check> computed(MemberReader reader, Property property) {
        Site site = reader.siteOf(property);
        MethodHandle getter = active(site).isEmpty() ? null : reader.getterOf(property);
        if (getter == null) {
            return Optional.empty();
        }
        String pointer = Pointers.step(reader.keyOf(property));
        boolean listed =
                site.annotations().has(OneOf.class) || site.annotations().has(NoneOf.class);
        Shape shape = listed ? model.slot(site).shape() : new OpaqueShape(site.place() + " is computed");
        return Optional.of(new GetterCheck(pointer, Call.of(getter)::apply, checks(site, shape), required(site)));
    }

    /** The wording for {@code null} if a constraint refuses it, and otherwise {@code null}. */
    @Nullable
    Wording required(Site site) {
        for (Annotation constraint : active(site)) {
            if (constraint instanceof NotNull || constraint instanceof NotEmpty || constraint instanceof NotBlank) {
                boolean own = constraint instanceof NotNull || Messages.isCustom(constraint);
                return own
                        ? Messages.of(delegated(constraint, site, UnaryOperator.identity()), Messages.NOT_NULL)
                        : value -> Messages.NOT_NULL;
            }
        }
        return null;
    }

    private Check check(Annotation constraint, Site site, @Nullable Shape shape, UnaryOperator<String> keys) {
        if (constraint instanceof Satisfies rule) {
            return satisfies(rule, site);
        }
        if (constraint instanceof OneOf allowed) {
            return listed(allowed.value(), true, allowed.message(), site, Objects.requireNonNull(shape));
        }
        if (constraint instanceof NoneOf refused) {
            return listed(refused.value(), false, refused.message(), site, Objects.requireNonNull(shape));
        }
        DelegatedCheck delegated = delegated(constraint, site, keys);
        try {
            Check inline = InlineChecks.of(constraint, site.type().boxed(), stock -> Messages.of(delegated, stock));
            if (inline != null) {
                return inline;
            }
            model.later(() ->
                    Optional.ofNullable(delegated.mistake()).ifPresent(what -> model.mistake(site.place(), what)));
        } catch (IllegalArgumentException e) {
            model.mistake(
                    site.place(),
                    "@" + constraint.annotationType().getSimpleName() + " is not valid: " + e.getMessage());
        }
        return delegated;
    }

    private DelegatedCheck delegated(Annotation constraint, Site site, UnaryOperator<String> keys) {
        return new DelegatedCheck(constraint, site.type().boxed(), model.settings.validator, keys);
    }

    @SuppressWarnings("unchecked") // The predicate's type argument is compared with the value's type here.
    private Check satisfies(Satisfies rule, Site site) {
        Class<?> tested =
                TypeUse.of(rule.value()).as(Predicate.class).argument(0).raw();
        Predicate<Object> predicate = (Predicate<Object>) model.instantiate(rule.value(), site.place());
        if (!tested.isAssignableFrom(site.type().boxed())) {
            model.mistake(
                    site.place(),
                    rule.value().getSimpleName() + " tests " + tested.getSimpleName() + ", not " + site.type());
            predicate = null;
        }
        return new PredicateCheck(predicate == null ? value -> true : predicate, value -> rule.message());
    }

    private Check listed(String[] texts, boolean allowed, String message, Site site, Shape shape) {
        ListedValues values =
                new ListedValues(List.of(texts), Slot.plain(site.type(), shape, site.scope()), model.linker);
        model.later(() -> values.mistakes().forEach(what -> model.mistake(site.place(), what)));
        String stock = model.isSecret(site)
                ? "is not allowed"
                : (allowed ? "must be " : "must not be ") + Spelling.oneOf(List.of(texts));
        return new ListedCheck(values, allowed, value -> message.isEmpty() ? stock : message);
    }

    private List<Annotation> active(Site site) {
        if (!site.scope().constraints()) {
            return List.of();
        }
        return site.annotations().all().stream()
                .filter(annotation -> model.settings.jakartaConstraints
                        || !annotation.annotationType().isAnnotationPresent(Constraint.class))
                .filter(annotation -> isConstraint(annotation)
                        && (!(Annotations.attribute(annotation, "groups") instanceof Class<?>[] groups)
                                || groups.length == 0
                                || List.of(groups).contains(Default.class)))
                .toList();
    }
}
