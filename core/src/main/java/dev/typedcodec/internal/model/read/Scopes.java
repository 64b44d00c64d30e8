package dev.typedcodec.internal.model.read;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonInclude;
import dev.typedcodec.annotation.Typed;
import dev.typedcodec.internal.model.Annotations;
import dev.typedcodec.internal.model.Inclusion;
import dev.typedcodec.internal.model.JacksonNaming;
import dev.typedcodec.internal.model.Scope;
import dev.typedcodec.option.UnknownKeys;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import tools.jackson.databind.PropertyNamingStrategy;
import tools.jackson.databind.annotation.JsonNaming;

/** Applies the options that annotations set. */
final class Scopes {

    private Scopes() {}

    /** The scope of everything below a member or a parameter. */
    static Scope under(Scope outer, Annotations annotations, ModelReader model, String place) {
        Typed typed = annotations.find(Typed.class);
        if (typed == null) {
            return outer;
        }
        int most = IntStream.of(
                        typed.naming().length,
                        typed.unknownKeys().length,
                        typed.coercion().length,
                        typed.nullness().length,
                        typed.omitNulls().length,
                        typed.constraints().length)
                .max()
                .orElse(0);
        if (most > 1) {
            model.mistake(place, "each option of @Typed takes one value");
        }
        Scope scope = outer;
        scope = typed.naming().length == 0 ? scope : scope.withNaming(JacksonNaming.of(typed.naming()[0]));
        scope = typed.unknownKeys().length == 0 ? scope : scope.withUnknownKeys(typed.unknownKeys()[0]);
        scope = typed.coercion().length == 0 ? scope : scope.withCoercion(typed.coercion()[0]);
        scope = typed.nullness().length == 0 ? scope : scope.withNullness(typed.nullness()[0]);
        scope = typed.omitNulls().length == 0 ? scope : scope.withOmitNulls(typed.omitNulls()[0]);
        return typed.constraints().length == 0 || model.settings.alwaysChecks
                ? scope
                : scope.withConstraints(typed.constraints()[0]);
    }

    /** The scope of a type's own members. */
    static Scope within(Scope outer, Annotations annotations, ModelReader model, String place) {
        Scope scope = outer;
        JsonNaming naming = annotations.find(JsonNaming.class);
        if (naming != null && naming.value() == PropertyNamingStrategy.class) {
            scope = scope.withNaming(UnaryOperator.identity());
        } else if (naming != null) {
            PropertyNamingStrategy strategy = model.instantiate(naming.value(), place);
            scope = strategy == null ? scope : scope.withNaming(new JacksonNaming(strategy));
        }
        JsonIgnoreProperties ignored = annotations.find(JsonIgnoreProperties.class);
        if (ignored != null && ignored.ignoreUnknown()) {
            scope = scope.withUnknownKeys(UnknownKeys.IGNORE);
        }
        return under(including(scope, annotations), annotations, model, place);
    }

    static Scope including(Scope scope, Annotations annotations) {
        JsonInclude include = annotations.find(JsonInclude.class);
        return include == null
                ? scope
                : scope.withInclusion(
                        Inclusion.of(include.value(), scope.inclusion()),
                        Inclusion.of(include.content(), scope.contentInclusion()));
    }
}
