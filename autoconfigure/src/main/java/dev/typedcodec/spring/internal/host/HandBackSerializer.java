package dev.typedcodec.spring.internal.host;

import dev.typedcodec.internal.bind.Binding;
import dev.typedcodec.internal.format.jackson.GeneratorOutput;
import dev.typedcodec.internal.model.ConvertedShape;
import dev.typedcodec.internal.model.ObjectShape;
import dev.typedcodec.internal.model.UnionShape;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.databind.BeanProperty;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.jsontype.TypeSerializer;
import tools.jackson.databind.util.NameTransformer;
import tools.jackson.databind.util.TokenBuffer;

/** Writes a type of ours where Jackson meets it. Jackson's own serializer is kept for what only it can do. */
final class HandBackSerializer extends ValueSerializer<Object> {

    private final Binding binding;
    private final ValueSerializer<Object> jacksons;
    private final @Nullable BeanProperty property;
    private final @Nullable NameTransformer unwrapping;

    @SuppressWarnings("unchecked") // Both serializers are given values of one type.
    HandBackSerializer(Binding binding, ValueSerializer<?> jacksons) {
        this(binding, (ValueSerializer<Object>) jacksons, null, null);
    }

    private HandBackSerializer(
            Binding binding,
            ValueSerializer<Object> jacksons,
            @Nullable BeanProperty property,
            @Nullable NameTransformer unwrapping) {
        this.binding = binding;
        this.jacksons = jacksons;
        this.property = property;
        this.unwrapping = unwrapping;
    }

    @Override
    public void resolve(SerializationContext context) {
        jacksons.resolve(context);
    }

    @Override
    public ValueSerializer<?> createContextual(SerializationContext context, @Nullable BeanProperty member) {
        return HandBackModule.reshapes(member, context.getConfig())
                ? context.handleSecondaryContextualization(jacksons, member)
                : new HandBackSerializer(binding, jacksons, member, unwrapping);
    }

    @Override
    public ValueSerializer<Object> unwrappingSerializer(NameTransformer names) {
        NameTransformer all = unwrapping == null ? names : NameTransformer.chainedTransformer(names, unwrapping);
        return binding.slot().shape() instanceof ConvertedShape
                ? this
                : new HandBackSerializer(binding, jacksons, property, all);
    }

    @Override
    public boolean isUnwrappingSerializer() {
        return unwrapping != null;
    }

    @Override
    public void serialize(Object value, JsonGenerator out, SerializationContext context) {
        if (context.getActiveView() != null) {
            fallback(context).serialize(value, out, context);
        } else if (unwrapping == null) {
            write(value, out);
        } else {
            writeMembers(value, out, context, unwrapping);
        }
    }

    /** A tag that the type declares is one that we write anyway. Any other is Jackson's to write. */
    @Override
    public void serializeWithType(Object value, JsonGenerator out, SerializationContext context, TypeSerializer tag) {
        boolean tagged = binding.slot().shape() instanceof UnionShape
                || (binding.slot().shape() instanceof ObjectShape object && object.tag() != null);
        if (tagged && context.getActiveView() == null) {
            serialize(value, out, context);
        } else {
            fallback(context).serializeWithType(value, out, context, tag);
        }
    }

    @Override
    public boolean isEmpty(SerializationContext context, @Nullable Object value) {
        return value == null || fallback(context).isEmpty(context, value);
    }

    @Override
    public Class<?> handledType() {
        return binding.slot().type().raw();
    }

    private void write(Object value, JsonGenerator out) {
        binding.adapter().write(new GeneratorOutput(out, binding.engine().limits()), value);
    }

    private void writeMembers(Object value, JsonGenerator out, SerializationContext context, NameTransformer names) {
        TokenBuffer whole = context.bufferForValueConversion();
        write(value, whole);
        try (JsonParser in = whole.asParser()) {
            if (in.nextToken() != JsonToken.START_OBJECT) {
                context.reportMappingProblem("%s is no object, so it cannot be unwrapped", binding.slot());
            }
            for (String key = in.nextName(); key != null; key = in.nextName()) {
                out.writeName(names.transform(key));
                in.nextToken();
                JsonSyntax.copyValue(in, out);
            }
        }
    }

    private ValueSerializer<Object> fallback(SerializationContext context) {
        ValueSerializer<Object> own = context.handleSecondaryContextualization(jacksons, property);
        return unwrapping == null ? own : own.unwrappingSerializer(unwrapping);
    }
}
