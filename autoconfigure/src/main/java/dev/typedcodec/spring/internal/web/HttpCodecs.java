package dev.typedcodec.spring.internal.web;

import dev.typedcodec.Codecs;
import dev.typedcodec.annotation.Typed;
import dev.typedcodec.internal.access.Internals;
import dev.typedcodec.internal.bind.Binding;
import dev.typedcodec.internal.bind.Engine;
import dev.typedcodec.internal.model.Annotations;
import dev.typedcodec.internal.model.ObjectShape;
import dev.typedcodec.internal.model.PatchShape;
import dev.typedcodec.internal.model.TypeUse;
import dev.typedcodec.option.Limits;
import dev.typedcodec.option.Nullness;
import dev.typedcodec.problem.DefinitionException;
import dev.typedcodec.spring.QueryParams;
import dev.typedcodec.spring.internal.ApplicationCodecs;
import dev.typedcodec.spring.internal.TypedCodecProperties;
import dev.typedcodec.spring.internal.host.JacksonHost;
import dev.typedcodec.spring.internal.host.Ownership;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;
import org.springframework.util.ConcurrentReferenceHashMap;
import org.springframework.util.function.SingletonSupplier;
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
    private final Engine leavingToValid;
    private final Engine aroundOurs;
    private final Map<Object, Verdict> verdicts = new ConcurrentHashMap<>();
    private final Map<ResolvableType, Verdict> resolvables = new ConcurrentReferenceHashMap<>();
    private final Map<JsonMapper, HttpCodecs> others = new ConcurrentReferenceHashMap<>();

    public HttpCodecs(ApplicationCodecs factory, Codecs codecs, JsonMapper mapper) {
        this.factory = factory;
        this.codecs = factory.beside(mapper, codecs);
        this.engine = Internals.engine(this.codecs);
        this.host = JacksonHost.of(engine);
        this.leavingToValid = engine.with(settings -> settings.jakartaConstraints = false);
        this.aroundOurs = engine.with(settings ->
                settings.scope = settings.scope.withConstraints(false).withNullness(Nullness.DECLARED));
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
        Verdict verdict = verdict(parameter);
        return verdict.binding != null ? verdict.binding : engineFor(parameter).bind(verdict.type);
    }

    /** The binding by which we read a parameter, or {@code null} if its type is not ours. */
    public @Nullable Binding reading(MethodParameter parameter) {
        return verdict(parameter).reading();
    }

    /** The binding by which we read a type, or {@code null} if it is not ours. */
    public @Nullable Binding reading(ResolvableType type) {
        return verdict(type).reading();
    }

    /**
     * For a type that is not ours but has ours inside, such as {@code Envelope<Run>}: a binding that leaves the outside to
     * Jackson and reports the problems of all that is inside. Otherwise {@code null}.
     */
    public @Nullable Binding readingAround(ResolvableType type) {
        return verdict(type).around.obtain().orElse(null);
    }

    /** Like {@link #readingAround(ResolvableType)}, for a parameter or a return value. */
    public @Nullable Binding readingAround(MethodParameter parameter) {
        return verdict(parameter).around.obtain().orElse(null);
    }

    /** The binding by which we write a declared return value, or {@code null} if its type is not ours. */
    public @Nullable Binding writing(MethodParameter returned) {
        return verdict(returned).writing();
    }

    /** The binding by which we write a declared type, or {@code null} if it is not ours. */
    public @Nullable Binding writing(ResolvableType type) {
        return verdict(type).writing();
    }

    /** The binding for a value: by its declared type if that is ours and says enough, and otherwise by its class. */
    public @Nullable Binding writing(ResolvableType declared, Class<?> valueClass) {
        Binding binding = writing(declared);
        return binding != null && describes(binding, valueClass)
                ? binding
                : verdict(valueClass).writing();
    }

    /** Like {@link #writing(ResolvableType, Class)}, with the annotations of the handler that returned the value. */
    public @Nullable Binding writing(MethodParameter returned, ResolvableType declared, Class<?> valueClass) {
        Verdict stated = verdict(returned);
        Binding binding = stated.writing();
        if (binding != null && describes(binding, valueClass)) {
            return binding;
        }
        Binding plain = writing(declared, valueClass);
        Annotations options = stated.type.annotations().only(Typed.class::isInstance);
        return plain == null || options.all().isEmpty()
                ? plain
                : engine.bind(plain.slot().type().with(options));
    }

    /** Whether a value may be or hold one of ours, so that it takes the mapper which hands those back. */
    public boolean mayHoldOurs(ResolvableType declared, Class<?> valueClass) {
        Verdict stated = verdict(declared);
        boolean container = Collection.class.isAssignableFrom(valueClass) || Map.class.isAssignableFrom(valueClass);
        Verdict telling = container && stated.type.raw().isAssignableFrom(valueClass) ? stated : verdict(valueClass);
        return telling.contents.obtain().open();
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

    private Verdict verdict(MethodParameter parameter) {
        return cached(verdicts, parameter, () -> new Verdict(DeclaredTypes.of(parameter), engineFor(parameter)));
    }

    private Verdict verdict(ResolvableType type) {
        return cached(resolvables, type, () -> {
            TypeUse use = DeclaredTypes.of(type);
            return cached(verdicts, use, () -> new Verdict(use, engine));
        });
    }

    private Verdict verdict(Class<?> type) {
        return cached(verdicts, type, () -> new Verdict(TypeUse.of(type), engine));
    }

    /** Takes no lock, since working a type out runs the application's code. */
    private static <K> Verdict cached(Map<K, Verdict> cache, K key, Supplier<Verdict> decide) {
        Verdict verdict = cache.get(key);
        if (verdict == null) {
            verdict = decide.get();
            cache.put(key, verdict);
        }
        return verdict;
    }

    private Engine engineFor(MethodParameter parameter) {
        boolean collects = DeclaredTypes.collectsViolations(parameter);
        if (parameter.hasParameterAnnotation(QueryParams.class)) {
            // The annotation asks for us, also for a type from a library that both ends of a call share.
            Class<?> type = DeclaredTypes.of(parameter).raw();
            if ((type.isRecord() || type.isSealed()) && !host.owns(type)) {
                Engine wider = Internals.engine(factory.alsoTaking(type.getPackageName(), host.application(), codecs));
                return wider.with(settings -> settings.jakartaConstraints = !collects);
            }
        }
        return collects ? leavingToValid : engine;
    }

    private final class Verdict {

        final TypeUse type;
        final @Nullable Binding binding;
        final SingletonSupplier<Ownership.Contents> contents = SingletonSupplier.of(this::contents);
        final SingletonSupplier<Optional<Binding>> around = SingletonSupplier.of(this::around);

        Verdict(TypeUse type, Engine chosen) {
            this.type = type;
            this.binding = host.ownership().mayBeOurs(type) ? chosen.bind(type) : null;
        }

        @Nullable
        Binding reading() {
            return binding != null && Ownership.reads(binding) ? binding : null;
        }

        @Nullable
        Binding writing() {
            return binding != null && Ownership.writes(binding) ? binding : null;
        }

        private Ownership.Contents contents() {
            return host.ownership().inside(type);
        }

        private Optional<Binding> around() {
            return reading() != null || contents.obtain().ours().isEmpty()
                    ? Optional.empty()
                    : Optional.of(aroundOurs.bind(type));
        }
    }
}
