package dev.typedcodec.internal.bind;

import dev.typedcodec.internal.bind.tree.TreeInput;
import dev.typedcodec.internal.bind.tree.ValueNode;
import dev.typedcodec.internal.model.AnyShape;
import dev.typedcodec.internal.model.Scalar;
import dev.typedcodec.internal.model.Scope;
import dev.typedcodec.internal.model.UnionShape;
import dev.typedcodec.spi.Adapter;
import dev.typedcodec.spi.Input;
import dev.typedcodec.spi.Output;
import dev.typedcodec.type.Patch;
import java.nio.file.Path;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Collection;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** Reads {@code Object} as plain values, and writes a value by the adapter of its own class. */
final class AnyAdapter implements Adapter<Object> {

    private static final List<Class<?>> FACES = List.of(
            Map.class,
            Collection.class,
            JsonNode.class,
            Path.class,
            ZoneOffset.class,
            ZoneId.class,
            CharSequence.class,
            Number.class,
            Date.class);

    private final Engine engine;
    private final Scope scope;
    private final @Nullable SelfDescription described;
    private final Map<Class<?>, Adapter<@Nullable Object>> writers = new ConcurrentHashMap<>();

    AnyAdapter(AnyShape shape, AdapterBuilder adapters) {
        this.engine = adapters.engine();
        this.scope = shape.scope();
        UnionShape registered = shape.registered();
        this.described = registered == null ? null : new SelfDescription(registered, adapters);
    }

    /** The type by which to write a class that the JDK or Jackson keeps to itself, such as that of {@code List.of()}. */
    static Class<?> publicFace(Class<?> type) {
        if (Patch.class.isAssignableFrom(type)) {
            return Patch.class;
        }
        boolean library =
                type.getClassLoader() == null || type.isAnonymousClass() || JsonNode.class.isAssignableFrom(type);
        boolean sql = type.getName().startsWith("java.sql.");
        if (Scalar.of(type) != null || sql || !library) {
            return type;
        }
        return FACES.stream()
                .filter(face -> face.isAssignableFrom(type))
                .findFirst()
                .orElse(type);
    }

    @Override
    @SuppressWarnings("NullAway") // Text may turn out to be null, which the slot then judges.
    public Object read(Input in) {
        return readOrNull(in);
    }

    @Override
    public void write(Output out, Object value) {
        if (described != null && described.write(out, value, this::writePlain)) {
            return;
        }
        writePlain(out, value);
    }

    private @Nullable Object readOrNull(Input in) {
        if (in instanceof TreeInput tree && tree.peekNode() instanceof ValueNode kept && kept.isCarried()) {
            return kept.value();
        }
        return described == null
                ? PlainValues.read(in, this::readOrNull)
                : described.read(in, plain -> PlainValues.read(plain, this::readOrNull));
    }

    private void writePlain(Output out, Object value) {
        if (value.getClass() == Object.class) {
            out.beginObject();
            out.endObject();
            return;
        }
        Adapter<@Nullable Object> writer = writers.get(value.getClass());
        if (writer == null) {
            writer = engine.writerOf(value, scope);
            if (engine.mayKeep(value.getClass())) {
                writers.put(value.getClass(), writer);
            }
        }
        writer.write(out, value);
    }
}
