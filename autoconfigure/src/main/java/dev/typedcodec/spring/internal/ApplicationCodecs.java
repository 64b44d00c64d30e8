package dev.typedcodec.spring.internal;

import dev.typedcodec.Codecs;
import dev.typedcodec.internal.access.Internals;
import dev.typedcodec.internal.bind.Engine;
import dev.typedcodec.internal.model.Settings;
import dev.typedcodec.spring.CodecsCustomizer;
import dev.typedcodec.spring.internal.host.JacksonHost;
import dev.typedcodec.spring.internal.host.MapperOptions;
import jakarta.validation.Validator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.json.JsonMapper;

/** Makes codecs that are guests in the application: they take only its own types, and follow its Jackson set-up. */
public final class ApplicationCodecs {

    private final TypedCodecProperties properties;
    private final List<String> packages;
    private final List<CodecsCustomizer> customizers;
    private final Supplier<@Nullable Validator> validator;

    /** The validator is asked for only once a constraint needs it. */
    public ApplicationCodecs(
            TypedCodecProperties properties,
            List<String> applicationPackages,
            List<CodecsCustomizer> customizers,
            Supplier<@Nullable Validator> validator) {
        this.properties = properties;
        this.packages = Stream.concat(applicationPackages.stream(), properties.packages().stream())
                .distinct()
                .toList();
        this.customizers = customizers;
        this.validator = validator;
    }

    public TypedCodecProperties properties() {
        return properties;
    }

    /** The packages whose records and sealed types are ours. */
    public List<String> packages() {
        return packages;
    }

    /** Codecs by the mapper's settings, then the properties, and then the customizers. */
    public Codecs create(JsonMapper mapper) {
        Codecs.Builder builder = Codecs.builder();
        MapperOptions.apply(mapper, Internals.settings(builder));
        properties.applyTo(builder);
        customizers.forEach(customizer -> customizer.customize(builder));
        return hosted(builder, mapper, true);
    }

    /** The given codecs as a guest beside this mapper. Those that the application built keep all their options. */
    public Codecs beside(JsonMapper mapper, Codecs codecs) {
        Engine engine = Internals.engine(codecs);
        if (engine.settings().host instanceof JacksonHost host && host.isMadeFor(engine) && host.isDerived()) {
            return host.application() == mapper ? codecs : create(mapper);
        }
        return hosted(codecs.toBuilder(), mapper, false);
    }

    /** The given codecs, which also take the records and sealed types of one more package. */
    public Codecs alsoTaking(String home, JsonMapper mapper, Codecs codecs) {
        return new ApplicationCodecs(
                        properties,
                        Stream.concat(packages.stream(), Stream.of(home)).toList(),
                        customizers,
                        validator)
                .hosted(codecs.toBuilder(), mapper, false);
    }

    @SuppressWarnings("NullAway") // It cannot see the nullness of type arguments in the classes of another module.
    private Codecs hosted(Codecs.Builder builder, JsonMapper mapper, boolean derived) {
        JacksonHost host = new JacksonHost(mapper, packages, derived);
        Settings settings = Internals.settings(builder);
        settings.host = host;
        settings.validator = settings.validator.orElse(validator);
        Codecs codecs = builder.build();
        host.handBackTo(Internals.engine(codecs));
        return codecs;
    }
}
