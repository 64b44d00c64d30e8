package dev.typedcodec.spring.internal.host;

import dev.typedcodec.internal.bind.Engine;
import dev.typedcodec.internal.model.Host;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.json.JsonMapper;

/** An application with a {@code JsonMapper}. That mapper is never changed, since queues and caches use it too. */
public final class JacksonHost implements Host {

    private static final Log LOG = LogFactory.getLog(JacksonHost.class);

    private final JsonMapper application;
    private final List<String> packages;
    private final boolean derived;
    private final Set<Class<?>> reported = ConcurrentHashMap.newKeySet();
    private volatile @Nullable Ownership ownership;

    /** {@code derived} says whether the codecs' options were derived from the mapper's. */
    public JacksonHost(JsonMapper application, List<String> packages, boolean derived) {
        this.application = application;
        this.packages = packages;
        this.derived = derived;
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

    /** The application's own mapper, which knows nothing of us. */
    public JsonMapper application() {
        return application;
    }

    @Override
    public JsonMapper mapper() {
        return application;
    }

    @Override
    public boolean owns(Class<?> type) {
        String home = type.getPackageName();
        return packages.stream().anyMatch(name -> home.equals(name) || home.startsWith(name + "."));
    }

    @Override
    public boolean changesReading(Class<?> type) {
        return false;
    }

    @Override
    public boolean changesWriting(Class<?> type) {
        return false;
    }

    @Override
    public @Nullable Class<?> mixIn(Class<?> type) {
        return application.serializationConfig().findMixInClassFor(type);
    }

    @Override
    public void leftToJackson(Class<?> type, String reason) {
        if (reported.add(type)) {
            LOG.info(type.getName() + " is left to Jackson: " + (reason.startsWith("it") ? "" : "it ") + reason);
        }
    }
}
