package dev.typedcodec.spring.internal.reactive;

import dev.typedcodec.Format;
import dev.typedcodec.annotation.Typed;
import dev.typedcodec.internal.bind.Binding;
import dev.typedcodec.internal.model.Annotations;
import dev.typedcodec.internal.model.TypeUse;
import dev.typedcodec.problem.CodecException;
import dev.typedcodec.spring.internal.web.Bodies;
import dev.typedcodec.spring.internal.web.HttpCodecs;
import dev.typedcodec.spring.internal.web.UnspellableResponseException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;
import org.springframework.core.codec.EncodingException;
import org.springframework.util.MimeType;

/** Writes the values that are ours, in any format. */
record BodyWriter(HttpCodecs codecs) {

    /** The binding of a list of these values. */
    static Binding listOf(Binding element) {
        TypeUse type = element.slot().type();
        Annotations options = type.annotations().only(Typed.class::isInstance);
        return element.engine().bind(new TypeUse(List.class, List.of(type), options, false, false));
    }

    static byte[] write(Binding binding, Format format, Object value, @Nullable MimeType contentType) {
        try {
            return Bodies.write(binding, format, value, contentType);
        } catch (CodecException problems) {
            throw unwritable(binding, problems);
        }
    }

    /** Like {@link #write}, in a format that a server's caller has chosen. */
    static byte[] writeResponse(Binding binding, Format format, Object value, @Nullable MimeType contentType) {
        try {
            return Bodies.write(binding, format, value, contentType);
        } catch (CodecException problems) {
            UnspellableResponseException.throwIfFormatIsAtFault(binding, format, value, problems);
            throw unwritable(binding, problems);
        }
    }

    /** The problems are no cause, since the application's handler of them would blame the caller. */
    private static EncodingException unwritable(Binding binding, CodecException problems) {
        return new EncodingException(binding.slot() + " cannot be written, with " + problems.getMessage());
    }

    /** The binding of a declared type, or {@code null} if that is not ours to write. */
    @Nullable
    Binding declared(ResolvableType type) {
        return codecs.properties().reportOnly() ? null : codecs.writing(type);
    }

    /** The binding of a value, or {@code null} if that is not ours to write. */
    @Nullable
    Binding binding(ResolvableType type, Object value, @Nullable Map<String, Object> hints) {
        if (codecs.properties().reportOnly()) {
            return null;
        }
        MethodParameter handler = Call.in(hints).handler();
        return handler == null
                ? codecs.writing(type, value.getClass())
                : codecs.writing(handler, type, value.getClass());
    }
}
