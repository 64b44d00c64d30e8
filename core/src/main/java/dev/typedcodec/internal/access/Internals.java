package dev.typedcodec.internal.access;

import dev.typedcodec.Codec;
import dev.typedcodec.Codecs;
import dev.typedcodec.Format;
import dev.typedcodec.internal.bind.Binding;
import dev.typedcodec.internal.bind.Engine;
import dev.typedcodec.internal.format.WireFormat;
import dev.typedcodec.internal.model.Settings;
import dev.typedcodec.option.JsonEngine;
import java.lang.reflect.Field;
import java.util.Objects;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Opens the root package's types, so that they need no public method that applications should not call. */
public final class Internals {

    @SuppressWarnings("unchecked") // The field's class implements this type.
    private static final BiFunction<Format, JsonEngine, WireFormat> FORMATS =
            (BiFunction<Format, JsonEngine, WireFormat>) get(Codec.class, "FORMATS", null);

    private Internals() {}

    public static Engine engine(Codecs codecs) {
        return (Engine) get(Codecs.class, "engine", codecs);
    }

    /** The builder's own settings, to be changed in place. */
    public static Settings settings(Codecs.Builder builder) {
        return (Settings) get(Codecs.Builder.class, "settings", builder);
    }

    public static Binding binding(Codec<?> codec) {
        return (Binding) get(Codec.class, "binding", codec);
    }

    /** The code behind a format, by the engine's choice for JSON. */
    public static WireFormat format(Format format, Engine engine) {
        return FORMATS.apply(format, engine.settings().jsonEngine);
    }

    private static Object get(Class<?> owner, String name, @Nullable Object instance) {
        try {
            Field field = owner.getDeclaredField(name);
            field.setAccessible(true);
            return Objects.requireNonNull(field.get(instance));
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }
}
