package dev.typedcodec.spring.internal.web;

import dev.typedcodec.Codecs;
import dev.typedcodec.internal.access.Internals;
import dev.typedcodec.internal.bind.Binding;
import dev.typedcodec.internal.bind.Engine;
import dev.typedcodec.internal.model.TypeUse;
import dev.typedcodec.option.Nullness;
import dev.typedcodec.spring.QueryParams;
import dev.typedcodec.spring.internal.ApplicationCodecs;
import dev.typedcodec.spring.internal.host.JacksonHost;
import dev.typedcodec.spring.internal.host.Ownership;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;
import org.springframework.util.ConcurrentReferenceHashMap;
import org.springframework.util.function.SingletonSupplier;

/** Works out whose a type is, and by which engine it is bound, once for each type and for each place that declares one. */
final class Verdicts {

    private final ApplicationCodecs factory;
    private final Codecs codecs;
    private final Engine engine;
    private final JacksonHost host;
    private final Engine leavingToValid;
    private final Engine aroundOurs;
    private final Map<Object, Verdict> verdicts = new ConcurrentHashMap<>();
    private final Map<ResolvableType, Verdict> resolvables = new ConcurrentReferenceHashMap<>();

    Verdicts(ApplicationCodecs factory, Codecs codecs) {
        this.factory = factory;
        this.codecs = codecs;
        this.engine = Internals.engine(codecs);
        this.host = JacksonHost.of(engine);
        this.leavingToValid = engine.with(settings -> settings.jakartaConstraints = false);
        this.aroundOurs = engine.with(settings ->
                settings.scope = settings.scope.withConstraints(false).withNullness(Nullness.DECLARED));
    }

    /** The binding of a parameter or a return value, whoever's type it is. */
    Binding binding(MethodParameter parameter) {
        Verdict verdict = of(parameter);
        return verdict.binding != null ? verdict.binding : engineFor(parameter).bind(verdict.type);
    }

    Verdict of(MethodParameter parameter) {
        return cached(verdicts, parameter, () -> new Verdict(DeclaredTypes.of(parameter), engineFor(parameter)));
    }

    Verdict of(ResolvableType type) {
        return cached(resolvables, type, () -> {
            TypeUse use = DeclaredTypes.of(type);
            return cached(verdicts, use, () -> new Verdict(use, engine));
        });
    }

    Verdict of(Class<?> type) {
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

    /** What is known of one type. */
    final class Verdict {

        private final TypeUse type;
        private final @Nullable Binding binding;
        private final SingletonSupplier<Ownership.Contents> contents = SingletonSupplier.of(this::contents);
        private final SingletonSupplier<Optional<Binding>> around = SingletonSupplier.of(this::around);

        Verdict(TypeUse type, Engine chosen) {
            this.type = type;
            this.binding = host.ownership().mayBeOurs(type) ? chosen.bind(type) : null;
        }

        TypeUse type() {
            return type;
        }

        @Nullable
        Binding reading() {
            return binding != null && Ownership.reads(binding) ? binding : null;
        }

        @Nullable
        Binding writing() {
            return binding != null && Ownership.writes(binding) ? binding : null;
        }

        @Nullable
        Binding readingAround() {
            return around.obtain().orElse(null);
        }

        boolean mayHoldOurs() {
            return contents.obtain().open();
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
