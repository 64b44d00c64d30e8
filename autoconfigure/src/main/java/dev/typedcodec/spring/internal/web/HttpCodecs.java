package dev.typedcodec.spring.internal.web;

import dev.typedcodec.Codecs;
import dev.typedcodec.annotation.Typed;
import dev.typedcodec.internal.access.Internals;
import dev.typedcodec.internal.bind.Binding;
import dev.typedcodec.internal.bind.Engine;
import dev.typedcodec.internal.model.Annotations;
import dev.typedcodec.internal.model.ObjectShape;
import dev.typedcodec.internal.model.PatchShape;
import dev.typedcodec.option.Limits;
import dev.typedcodec.problem.DefinitionException;
import dev.typedcodec.spring.internal.ApplicationCodecs;
import dev.typedcodec.spring.internal.TypedCodecProperties;
import dev.typedcodec.spring.internal.host.JacksonHost;
import dev.typedcodec.spring.internal.web.Verdicts.Verdict;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;
import org.springframework.util.ConcurrentReferenceHashMap;
import tools.jackson.databind.json.JsonMapper;

/**
 * Says whether a type that travels over HTTP is ours, and gives its binding. Answers are cached. Each method throws a
 * {@link DefinitionException} for a type of ours that has mistakes.
 */
public final class HttpCodecs {

    private final ApplicationCodecs factory;
    private final Codecs codecs;
    private final Engine engine;
    private final JacksonHost host;
    private final Verdicts verdicts;
    private final Map<JsonMapper, HttpCodecs> others = new ConcurrentReferenceHashMap<>();

    public HttpCodecs(ApplicationCodecs factory, Codecs codecs, JsonMapper mapper) {
        this.factory = factory;
        this.codecs = factory.beside(mapper, codecs);
        this.engine = Internals.engine(this.codecs);
        this.host = JacksonHost.of(engine);
        this.verdicts = new Verdicts(factory, this.codecs);
    }

    /** The codecs, which are guests even if the application's own bean is not. */
    public Codecs codecs() {
        return codecs;
    }

    public Engine engine() {
        return engine;
    }

    /** Has the application's mapper, and the copy of it that hands our types back. */
    public JacksonHost host() {
        return host;
    }

    public TypedCodecProperties properties() {
        return factory.properties();
    }

    /** The packages whose records and sealed types are ours. */
    public List<String> packages() {
        return factory.packages();
    }

    /** These codecs as they are beside another mapper, such as one that the application gave to a converter. */
    public HttpCodecs beside(JsonMapper mapper) {
        return mapper == host.application() || mapper == host.mapper()
                ? this
                : others.computeIfAbsent(mapper, other -> new HttpCodecs(factory, codecs, other));
    }

    /** The binding of a parameter or a return value, whoever's type it is. See {@link DeclaredTypes#of(MethodParameter)}. */
    public Binding binding(MethodParameter parameter) {
        return verdicts.binding(parameter);
    }

    /** The binding by which we read a parameter, or {@code null} if its type is not ours. */
    public @Nullable Binding reading(MethodParameter parameter) {
        return verdicts.of(parameter).reading();
    }

    /** The binding by which we read a type, or {@code null} if it is not ours. */
    public @Nullable Binding reading(ResolvableType type) {
        return verdicts.of(type).reading();
    }

    /**
     * For a type that is not ours but has ours inside, such as {@code Envelope<Run>}: a binding that leaves the outside to
     * Jackson and reports the problems of all that is inside. Otherwise {@code null}.
     */
    public @Nullable Binding readingAround(ResolvableType type) {
        return verdicts.of(type).readingAround();
    }

    /** Like {@link #readingAround(ResolvableType)}, for a parameter or a return value. */
    public @Nullable Binding readingAround(MethodParameter parameter) {
        return verdicts.of(parameter).readingAround();
    }

    /** The binding by which we write a declared return value, or {@code null} if its type is not ours. */
    public @Nullable Binding writing(MethodParameter returned) {
        return verdicts.of(returned).writing();
    }

    /** The binding by which we write a declared type, or {@code null} if it is not ours. */
    public @Nullable Binding writing(ResolvableType type) {
        return verdicts.of(type).writing();
    }

    /** The binding for a value: by its declared type if that is ours and says enough, and otherwise by its class. */
    public @Nullable Binding writing(ResolvableType declared, Class<?> valueClass) {
        Binding binding = writing(declared);
        return binding != null && describes(binding, valueClass)
                ? binding
                : verdicts.of(valueClass).writing();
    }

    /** Like {@link #writing(ResolvableType, Class)}, with the annotations of the handler that returned the value. */
    public @Nullable Binding writing(MethodParameter returned, ResolvableType declared, Class<?> valueClass) {
        Verdict stated = verdicts.of(returned);
        Binding binding = stated.writing();
        if (binding != null && describes(binding, valueClass)) {
            return binding;
        }
        Binding plain = writing(declared, valueClass);
        Annotations options = stated.type().annotations().only(Typed.class::isInstance);
        return plain == null || options.all().isEmpty()
                ? plain
                : engine.bind(plain.slot().type().with(options));
    }

    /** Whether a value may be or hold one of ours, so that it takes the mapper which hands those back. */
    public boolean mayHoldOurs(ResolvableType declared, Class<?> valueClass) {
        Verdict stated = verdicts.of(declared);
        boolean container = Collection.class.isAssignableFrom(valueClass) || Map.class.isAssignableFrom(valueClass);
        Verdict telling =
                container && stated.type().raw().isAssignableFrom(valueClass) ? stated : verdicts.of(valueClass);
        return telling.mayHoldOurs();
    }

    /** Whether bad input is refused. Only we can read a patch, so that one is even under {@code report-only}. */
    public boolean enforces(Binding binding) {
        return !properties().reportOnly() || binding.slot().shape() instanceof PatchShape;
    }

    /** Asks about a type. Under {@code report-only}, a type with mistakes stays with Jackson. */
    public boolean unlessMistaken(BooleanSupplier question) {
        try {
            return question.getAsBoolean();
        } catch (DefinitionException e) {
            if (!properties().reportOnly()) {
                throw e;
            }
            return false;
        }
    }

    /** Whether the application has chosen a limit on size, by the property or in code. */
    public boolean isSizeLimitSet() {
        return properties().limits().maxSize() != null
                || engine.limits().maxSize() != Limits.standard().maxSize();
    }

    /** As with Jackson, a value of a subclass is written with all that it has, unless it is a variant. */
    private static boolean describes(Binding binding, Class<?> valueClass) {
        Class<?> declared = binding.slot().type().raw();
        return declared == valueClass
                || (declared.isAssignableFrom(valueClass) && !(binding.slot().shape() instanceof ObjectShape));
    }
}
