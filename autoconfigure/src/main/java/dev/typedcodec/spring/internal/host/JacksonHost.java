package dev.typedcodec.spring.internal.host;

import dev.typedcodec.internal.bind.Engine;
import dev.typedcodec.internal.model.Host;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.util.function.SingletonSupplier;
import tools.jackson.databind.ObjectMapper;
import tools.jackson.databind.json.JsonMapper;

/** An application with a {@code JsonMapper}. That mapper is never changed, since queues and caches use it too. */
public final class JacksonHost implements Host {

    private static final Log LOG = LogFactory.getLog(JacksonHost.class);

    private final JsonMapper application;
    private final List<String> packages;
    private final boolean derived;
    private final MapperFeatures features;
    private final JsonSyntax syntax;
    private final SingletonSupplier<ModuleEffects> modules;
    private final SingletonSupplier<Introspection> introspection;
    private final SingletonSupplier<JsonMapper> copy;
    private final Map<Class<?>, String> reasons = new ConcurrentHashMap<>();
    private volatile @Nullable Ownership ownership;

    /** {@code derived} says whether the codecs' options were derived from the mapper's. */
    public JacksonHost(JsonMapper application, List<String> packages, boolean derived) {
        this.application = application;
        this.packages = packages;
        this.derived = derived;
        this.features = new MapperFeatures(application);
        this.syntax = new JsonSyntax(application);
        this.modules = SingletonSupplier.of(() -> new ModuleEffects(application));
        this.introspection = SingletonSupplier.of(() -> new Introspection(application));
        this.copy = SingletonSupplier.of(() -> (JsonMapper) handingBack(application));
    }

    /** The host of an engine that has one of this kind. */
    public static JacksonHost of(Engine engine) {
        return (JacksonHost) Objects.requireNonNull(engine.settings().host);
    }

    /** Names the engine that takes our types where Jackson meets them. It is called once, before any use. */
    public void handBackTo(Engine engine) {
        ownership = new Ownership(engine);
    }

    public boolean isMadeFor(Engine engine) {
        return ownership().engine() == engine;
    }

    public boolean isDerived() {
        return derived;
    }

    public Ownership ownership() {
        return Objects.requireNonNull(ownership);
    }

    public JsonSyntax syntax() {
        return syntax;
    }

    /** The application's own mapper, which knows nothing of us. */
    public JsonMapper application() {
        return application;
    }

    /** A copy of a mapper, for JSON or a format with the same tokens, that hands our types back to us. */
    public ObjectMapper handingBack(ObjectMapper mapper) {
        return mapper.rebuild().addModule(new HandBackModule(ownership())).build();
    }

    @Override
    public JsonMapper mapper() {
        return copy.obtain();
    }

    @Override
    public boolean owns(Class<?> type) {
        String home = type.getPackageName();
        return packages.stream().anyMatch(name -> home.equals(name) || home.startsWith(name + "."));
    }

    @Override
    public boolean changesReading(Class<?> type) {
        return noting(
                type, "read", features.changeReading(type) || modules.obtain().changeReading(type));
    }

    @Override
    public boolean changesWriting(Class<?> type) {
        return noting(
                type,
                "written",
                features.changeWriting(type) || modules.obtain().changeWriting(type));
    }

    @Override
    public @Nullable String objection(Class<?> type) {
        String setting = features.objection(type);
        if (setting == null && modules.obtain().replaceNulls()) {
            setting = "a serializer for nulls";
        }
        if (setting == null && introspection.obtain().seesDifferently(type)) {
            setting = "other members, names or subtypes for it than its declaration has";
        }
        return setting == null ? null : "is under a JsonMapper with " + setting + ", which typed-codec cannot follow";
    }

    @Override
    public List<String> memberOrder(Class<?> type) {
        return introspection.obtain().order(type);
    }

    @Override
    public boolean isUpload(Class<?> type) {
        // By name, since an application without a web stack has neither.
        return type.getName().equals("org.springframework.web.multipart.MultipartFile")
                || type.getName().equals("org.springframework.http.codec.multipart.FilePart");
    }

    @Override
    public @Nullable Class<?> mixIn(Class<?> type) {
        return application.serializationConfig().findMixInClassFor(type);
    }

    @Override
    public void leftToJackson(Class<?> type, String reason) {
        String sentence = reason.startsWith("its ") ? reason : "it " + reason;
        if (reasons.putIfAbsent(type, sentence) == null) {
            LOG.info(type.getName() + " is left to Jackson: " + sentence);
        }
    }

    /** Why a type that would be ours is not, as far as that is known by now. */
    @Nullable
    String reasonFor(Class<?> type) {
        return reasons.get(type);
    }

    private boolean noting(Class<?> type, String done, boolean changed) {
        if (changed && (type.isRecord() || (type.isSealed() && !type.isEnum())) && owns(type)) {
            leftToJackson(type, "is " + done + " in a way that the application has set up in its JsonMapper");
        }
        return changed;
    }
}
