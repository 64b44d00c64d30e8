package dev.typedcodec.spring.internal.converter;

import com.fasterxml.jackson.annotation.JsonView;
import dev.typedcodec.Format;
import dev.typedcodec.internal.bind.Binding;
import dev.typedcodec.problem.Code;
import dev.typedcodec.problem.CodecException;
import dev.typedcodec.spring.internal.host.TypeHierarchy;
import dev.typedcodec.spring.internal.web.Bodies;
import dev.typedcodec.spring.internal.web.HttpCodecs;
import dev.typedcodec.spring.internal.web.UnspellableResponseException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.BaseStream;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.HttpOutputMessage;
import org.springframework.http.MediaType;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.http.converter.HttpMessageNotWritableException;
import org.springframework.http.converter.json.JacksonJsonHttpMessageConverter;
import org.springframework.http.server.ServerHttpResponse;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.server.NotAcceptableStatusException;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.ser.FilterProvider;

/** Takes from one of the application's converters the bodies that are ours or may hold ours. */
final class StandIn {

    private static final Log LOG = LogFactory.getLog(StandIn.class);
    private static final String ACTUATOR_BODY = "org.springframework.boot.actuate.endpoint.OperationResponseBody";
    private static final ClassValue<Boolean> IS_ACTUATORS = new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
            return TypeHierarchy.of(type)
                    .anyMatch(supertype -> supertype.getName().equals(ACTUATOR_BODY));
        }
    };

    private final HttpCodecs codecs;
    private final Original original;
    private final @Nullable Format format;
    private final Side side;
    private final SingletonSupplier<String> prefix;
    private final Twins twins;

    /** {@code format} is that of the original, or {@code null} if we have no such format or it is off. */
    StandIn(HttpCodecs codecs, Original original, @Nullable Format format, Side side) {
        this.codecs = codecs;
        this.original = original;
        this.format = format;
        this.side = side;
        this.prefix = SingletonSupplier.of(original::prefix);
        this.twins = new Twins(codecs, original, prefix::obtain);
    }

    HttpMessageConverter<?> original() {
        return original.converter();
    }

    JsonMapper mapper() {
        return codecs.host().application();
    }

    boolean canRead(ResolvableType type, @Nullable MediaType mediaType) {
        return original.canRead(type, mediaType)
                && codecs.unlessMistaken(() -> codecs.reading(type) != null || codecs.readingAround(type) != null);
    }

    boolean canWrite(ResolvableType type, Class<?> valueClass, @Nullable MediaType mediaType) {
        if (codecs.properties().reportOnly()
                || !original.canWrite(type, valueClass, mediaType)
                || IS_ACTUATORS.get(valueClass)) {
            return false;
        }
        return (format != null && codecs.writing(type, valueClass) != null)
                || (twins.exist() && codecs.mayHoldOurs(type, valueClass));
    }

    @Nullable
    Object read(ResolvableType type, HttpInputMessage message, @Nullable Map<String, Object> hints) throws IOException {
        MethodParameter handler = handlerIn(hints);
        Binding own = handler == null ? null : codecs.reading(handler);
        own = own != null ? own : codecs.reading(type);
        Binding binding = own != null ? own : codecs.readingAround(type);
        if (binding == null || asksForJackson(hints)) {
            return original.read(type, message, hints);
        }
        HeldInput body = HeldInput.of(message, side.limits(codecs));
        boolean enforced = codecs.enforces(binding);
        // Jackson's XML cannot hand a type back, so nothing inside a foreign type could be checked.
        Format readable = own == null && format == Format.XML ? null : format;
        if (readable == null && !twins.exist()) {
            if (enforced) {
                throw side.unsupported(message);
            }
            return original.read(type, body, hints);
        }
        try {
            body.requireWithin(side.limits(codecs));
            MediaType contentType = message.getHeaders().getContentType();
            Object value = readable != null
                    ? Bodies.read(binding, readable, body.bytes(), contentType, side.limits(codecs))
                    : readByTwin(type, body, hints);
            if (enforced) {
                return value;
            }
        } catch (CodecException problems) {
            if (enforced) {
                throw side.refuse(problems, message);
            }
            side.report(binding, problems);
        } catch (RuntimeException e) {
            if (enforced) {
                throw e;
            }
            LOG.warn("Would fail to read " + binding.slot() + ", with "
                    + e.getClass().getName());
        }
        return original.read(type, body, hints);
    }

    void write(Object value, ResolvableType type, HttpOutputMessage message, @Nullable Map<String, Object> hints)
            throws IOException {
        if (asksForJackson(hints)) {
            writeView(value, type, message, hints);
            return;
        }
        // An advice may have put another value in place of the one for which we were chosen.
        MethodParameter handler = handlerIn(hints);
        Binding binding = handler == null
                ? codecs.writing(type, value.getClass())
                : codecs.writing(handler, type, value.getClass());
        HttpHeaders headers = message.getHeaders();
        if (binding == null || format == null) {
            Original twin = twins.of(value.getClass(), headers.getContentType());
            if (value instanceof Iterator || value instanceof BaseStream) {
                twin.write(value, type, message, hints);
                return;
            }
            HeldOutput held = new HeldOutput(headers);
            twin.write(value, type, held, hints);
            held.getBody().writeTo(message.getBody());
            return;
        }
        byte[] body;
        try {
            body = Bodies.write(binding, format, value, headers.getContentType());
        } catch (RuntimeException e) {
            if (side instanceof Side.Server && e instanceof CodecException found) {
                UnspellableResponseException.throwIfFormatIsAtFault(binding, format, value, found);
            }
            if (!type.hasGenerics() || !mayBeMisdeclared(e)) {
                throw unwritable(binding, e);
            }
            // Jackson goes by the classes of the values, so a running service may never have noticed.
            write(value, ResolvableType.NONE, message, null);
            return;
        }
        MediaType asked = headers.getContentType();
        if (format != Format.JSON && asked != null && !Bodies.canEncode(asked)) {
            // The body is in UTF-8, and a reader that trusted the other name would get other text.
            headers.setContentType(new MediaType(asked, StandardCharsets.UTF_8));
        }
        byte[] opening = Bodies.inCharset(prefix.obtain().getBytes(StandardCharsets.UTF_8), headers.getContentType());
        if (message instanceof ServerHttpResponse && !headers.containsHeader(HttpHeaders.TRANSFER_ENCODING)) {
            headers.setContentLength((long) opening.length + body.length);
        }
        message.getBody().write(opening);
        message.getBody().write(body);
    }

    private Object readByTwin(ResolvableType type, HeldInput body, @Nullable Map<String, Object> hints)
            throws IOException {
        try {
            return twins.of(type.toClass(), body.getHeaders().getContentType()).read(type, body, hints);
        } catch (HttpMessageNotReadableException e) {
            throw e.getMostSpecificCause() instanceof CodecException problems ? problems : e;
        }
    }

    /** Only Jackson 3 is told of a view by a hint. Any other converter would show what the view hides. */
    private void writeView(
            Object value, ResolvableType type, HttpOutputMessage message, @Nullable Map<String, Object> hints)
            throws IOException {
        if (original.mapper() != null) {
            original.write(value, type, message, hints);
        } else if (format == Format.JSON) {
            new Original(new JacksonJsonHttpMessageConverter(mapper())).write(value, type, message, hints);
        } else {
            throw new NotAcceptableStatusException(List.of(MediaType.APPLICATION_JSON));
        }
    }

    /** Whether a failure to write may come from type arguments that are untrue, as after an unchecked cast. */
    private static boolean mayBeMisdeclared(RuntimeException failure) {
        return failure instanceof CodecException found
                ? found.problems().stream()
                        .noneMatch(problem -> problem.code() == Code.NULL || problem.code() == Code.LIMIT)
                : failure instanceof ClassCastException;
    }

    private static HttpMessageNotWritableException unwritable(Binding binding, RuntimeException failure) {
        // Our exception is no cause, since the application's handler of it would blame the caller.
        return failure instanceof CodecException
                ? new HttpMessageNotWritableException(
                        binding.slot() + " cannot be written, with " + failure.getMessage())
                : new HttpMessageNotWritableException(binding.slot() + " cannot be written: " + failure, failure);
    }

    private static boolean asksForJackson(@Nullable Map<String, Object> hints) {
        return hints != null
                && (hints.containsKey(JsonView.class.getName()) || hints.containsKey(FilterProvider.class.getName()));
    }

    private static @Nullable MethodParameter handlerIn(@Nullable Map<String, Object> hints) {
        return hints != null && hints.get(TypedConverters.HANDLER_HINT) instanceof MethodParameter handler
                ? handler
                : null;
    }
}
