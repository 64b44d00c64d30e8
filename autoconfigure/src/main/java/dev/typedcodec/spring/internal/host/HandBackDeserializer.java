package dev.typedcodec.spring.internal.host;

import dev.typedcodec.Format;
import dev.typedcodec.internal.access.Internals;
import dev.typedcodec.internal.bind.Binding;
import dev.typedcodec.internal.bind.Engine;
import dev.typedcodec.internal.bind.HandedBack;
import dev.typedcodec.internal.format.FormatOptions;
import dev.typedcodec.internal.format.Source;
import dev.typedcodec.internal.model.UnionShape;
import dev.typedcodec.problem.CodecException;
import dev.typedcodec.problem.Problem;
import dev.typedcodec.spi.Rejection;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.TokenStreamContext;
import tools.jackson.databind.BeanProperty;
import tools.jackson.databind.DatabindException;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.jsontype.TypeDeserializer;
import tools.jackson.databind.util.NameTransformer;

/** Reads a type of ours where Jackson meets it. Jackson's own deserializer is kept for what only it can do. */
final class HandBackDeserializer extends ValueDeserializer<Object> {

    private final Binding binding;
    private final ValueDeserializer<?> jacksons;
    private final NameTransformer keys;
    private volatile @Nullable DatabindException unusable;

    HandBackDeserializer(Binding binding, ValueDeserializer<?> jacksons) {
        this(binding, jacksons, NameTransformer.NOP);
    }

    private HandBackDeserializer(Binding binding, ValueDeserializer<?> jacksons, NameTransformer keys) {
        this.binding = binding;
        this.jacksons = jacksons;
        this.keys = keys;
    }

    @Override
    public void resolve(DeserializationContext context) {
        try {
            jacksons.resolve(context);
        } catch (DatabindException e) {
            // We read types that Jackson cannot, so this counts only once Jackson is needed.
            unusable = e;
        }
    }

    @Override
    public ValueDeserializer<?> createContextual(DeserializationContext context, @Nullable BeanProperty member) {
        return HandBackModule.reshapes(member, context.getConfig()) ? fallback(context, member) : this;
    }

    @Override
    public ValueDeserializer<Object> unwrappingDeserializer(DeserializationContext context, NameTransformer names) {
        return new HandBackDeserializer(binding, jacksons, NameTransformer.chainedTransformer(names, keys));
    }

    @Override
    public @Nullable Object deserialize(JsonParser in, DeserializationContext context) {
        // The variant of a foreign base is reached without the wrapper that held its tag.
        boolean stripped = binding.slot().shape() instanceof UnionShape union
                && union.tagging().wraps();
        return stripped || context.getActiveView() != null
                ? fallback(context, null).deserialize(in, context)
                : read(in, context);
    }

    @Override
    public @Nullable Object deserializeWithType(JsonParser in, DeserializationContext context, TypeDeserializer tag) {
        return context.getActiveView() != null
                ? fallback(context, null).deserializeWithType(in, context, tag)
                : read(in, context);
    }

    @Override
    public boolean isCachable() {
        return true;
    }

    @Override
    public Class<?> handledType() {
        return binding.slot().type().raw();
    }

    private @Nullable Object read(JsonParser in, DeserializationContext context) {
        Engine engine = binding.engine();
        Source json = Source.of(consume(in));
        try {
            return Internals.format(Format.JSON, engine)
                    .read(json, binding.adapter(), new FormatOptions(engine.limits(), false, binding.rootKey()));
        } catch (Rejection rejection) {
            TokenStreamContext place = in.streamReadContext();
            if (keys == NameTransformer.NOP || place.getParent() == null) {
                HandedBack.report(rejection.toException(), place, context);
            } else {
                HandedBack.report(amongParentsKeys(rejection.toException()), place.getParent(), context);
            }
            return null;
        }
    }

    private CodecException amongParentsKeys(CodecException found) {
        List<Problem> problems = new ArrayList<>();
        for (Problem problem : found.problems()) {
            String[] steps = problem.pointer().split("/", 3);
            if (steps.length > 1) {
                steps[1] = keys.transform(steps[1]);
            }
            problems.add(new Problem(String.join("/", steps), problem.code(), problem.message(), null));
        }
        return new CodecException(problems, found.isTruncated());
    }

    /** The value as JSON. Where Jackson has looked for a tag, it has already entered the object. */
    private byte[] consume(JsonParser in) {
        ByteArrayOutputStream json = new ByteArrayOutputStream();
        try (JsonGenerator out = JsonMapper.shared().createGenerator(json)) {
            JsonToken token = in.currentToken();
            if (token != JsonToken.START_OBJECT && token != JsonToken.PROPERTY_NAME && token != JsonToken.END_OBJECT) {
                JsonSyntax.copyValue(in, out);
            } else {
                out.writeStartObject();
                copyMembers(in, out);
                out.writeEndObject();
            }
        }
        return json.toByteArray();
    }

    private void copyMembers(JsonParser in, JsonGenerator out) {
        JsonToken token = in.isExpectedStartObjectToken() ? in.nextToken() : in.currentToken();
        for (; token == JsonToken.PROPERTY_NAME; token = in.nextToken()) {
            String key = keys.reverse(in.currentName());
            in.nextToken();
            if (key == null) {
                in.skipChildren();
            } else {
                out.writeName(key);
                JsonSyntax.copyValue(in, out);
            }
        }
    }

    private ValueDeserializer<?> fallback(DeserializationContext context, @Nullable BeanProperty member) {
        DatabindException failure = unusable;
        if (failure != null) {
            throw failure;
        }
        return context.handleSecondaryContextualization(jacksons, member, context.constructType(handledType()));
    }
}
