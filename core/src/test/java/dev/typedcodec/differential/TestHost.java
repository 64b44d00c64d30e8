package dev.typedcodec.differential;

import dev.typedcodec.Codecs;
import dev.typedcodec.internal.access.Internals;
import dev.typedcodec.internal.model.Host;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.ObjectMapper;
import tools.jackson.databind.json.JsonMapper;

/** An application with mix-ins and a mapper of its own, which notes what is left to Jackson. */
final class TestHost implements Host {

    final Map<Class<?>, String> left = new LinkedHashMap<>();
    final Set<Class<?>> changed = new HashSet<>();
    private final JsonMapper mapper;
    private final Map<Class<?>, Class<?>> mixIns;

    TestHost(JsonMapper.Builder mapper, Map<Class<?>, Class<?>> mixIns) {
        mixIns.forEach(mapper::addMixIn);
        this.mapper = mapper.build();
        this.mixIns = mixIns;
    }

    Codecs codecs() {
        Codecs.Builder builder = Codecs.builder();
        Internals.settings(builder).host = this;
        return builder.build();
    }

    @Override
    public ObjectMapper mapper() {
        return mapper;
    }

    @Override
    public boolean owns(Class<?> type) {
        return type.getPackage() == getClass().getPackage();
    }

    @Override
    public boolean changesReading(Class<?> type) {
        return false;
    }

    @Override
    public boolean changesWriting(Class<?> type) {
        return changed.contains(type);
    }

    @Override
    public @Nullable Class<?> mixIn(Class<?> type) {
        return mixIns.get(type);
    }

    @Override
    public void leftToJackson(Class<?> type, String reason) {
        left.put(type, reason);
    }
}
