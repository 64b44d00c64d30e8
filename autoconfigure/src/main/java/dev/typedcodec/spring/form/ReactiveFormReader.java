package dev.typedcodec.spring.form;

import dev.typedcodec.internal.bind.Binding;
import dev.typedcodec.option.Limits;
import dev.typedcodec.problem.CodecException;
import dev.typedcodec.spring.InvalidRequestException;
import dev.typedcodec.spring.internal.reactive.BodyBytes;
import dev.typedcodec.spring.internal.reactive.FormFaults;
import dev.typedcodec.spring.internal.reactive.ReactiveRefusals;
import dev.typedcodec.spring.internal.web.HttpCodecs;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;
import org.springframework.core.io.buffer.DataBuffer;
import org.springframework.core.io.buffer.DataBufferUtils;
import org.springframework.http.MediaType;
import org.springframework.http.ReactiveHttpInputMessage;
import org.springframework.http.codec.HttpMessageReader;
import org.springframework.http.codec.multipart.FilePart;
import org.springframework.http.codec.multipart.FormFieldPart;
import org.springframework.http.codec.multipart.Part;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.http.server.reactive.ServerHttpResponse;
import org.springframework.web.server.ServerWebExchange;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** Reads a {@link FormRequest}, from the exchange and not from the body, which a filter may have consumed. */
record ReactiveFormReader(HttpCodecs codecs, ReactiveRefusals refusals) implements HttpMessageReader<Object> {

    @Override
    public List<MediaType> getReadableMediaTypes() {
        return List.of();
    }

    @Override
    public boolean canRead(ResolvableType type, @Nullable MediaType mediaType) {
        return mediaType == FormRequest.DISGUISE && codecs.reading(type) != null;
    }

    @Override
    public Flux<Object> read(ResolvableType type, ReactiveHttpInputMessage message, Map<String, Object> hints) {
        return readMono(type, message, hints).flux();
    }

    @Override
    public Mono<Object> readMono(ResolvableType type, ReactiveHttpInputMessage message, Map<String, Object> hints) {
        return Mono.error(new IllegalStateException("A form is read only as the @RequestBody of a handler"));
    }

    @Override
    public Flux<Object> read(
            ResolvableType declared,
            ResolvableType type,
            ServerHttpRequest request,
            ServerHttpResponse response,
            Map<String, Object> hints) {
        return readMono(declared, type, request, response, hints).flux();
    }

    @Override
    public Mono<Object> readMono(
            ResolvableType declared,
            ResolvableType type,
            ServerHttpRequest request,
            ServerHttpResponse response,
            Map<String, Object> hints) {
        if (!(request instanceof FormRequest form) || !(declared.getSource() instanceof MethodParameter parameter)) {
            return readMono(type, request, hints);
        }
        ServerWebExchange exchange = form.take();
        Binding binding = codecs.binding(parameter);
        boolean encoded = MediaType.APPLICATION_FORM_URLENCODED.equalsTypeAndSubtype(
                request.getHeaders().getContentType());
        return (encoded ? fields(exchange) : parts(exchange, binding.engine().limits()))
                .onErrorMap(fault -> Objects.<Throwable>requireNonNullElse(FormFaults.problemsOf(fault), fault))
                .<Object>flatMap(all -> {
                    Object value = all.read(parameter, binding);
                    return type.toClass() == Optional.class
                            ? Mono.just(Optional.ofNullable(value))
                            : Mono.justOrEmpty(value);
                })
                .onErrorMap(
                        CodecException.class,
                        problems ->
                                refusals.refuse(InvalidRequestException.Part.FORM, problems, exchange.getAttributes()));
    }

    private static Mono<Form> fields(ServerWebExchange exchange) {
        return exchange.getFormData().map(fields -> {
            Form form = new Form();
            fields.forEach((name, values) ->
                    values.forEach(value -> form.addField(name, Objects.requireNonNullElse(value, ""))));
            return form;
        });
    }

    private static Mono<Form> parts(ServerWebExchange exchange, Limits limits) {
        return exchange.getMultipartData().flatMap(parts -> {
            Form form = new Form();
            return Flux.fromIterable(parts.values())
                    .concatMapIterable(named -> named)
                    .concatMap(part -> add(part, form, limits))
                    .then(Mono.just(form));
        });
    }

    private static Mono<?> add(Part part, Form form, Limits limits) {
        if (part instanceof FormFieldPart field) {
            return Mono.fromRunnable(() -> form.addField(field.name(), field.value()));
        }
        if (part instanceof FilePart file) {
            // A browser sends a file input that was left empty as a file without name or content.
            Mono<Boolean> given = file.filename().isEmpty() ? hasContent(file) : Mono.just(true);
            return given.filter(Boolean::booleanValue).doOnNext(present -> form.addFile(file.name(), file));
        }
        MediaType type = part.headers().getContentType();
        return BodyBytes.whole(part.content(), limits)
                .doOnNext(bytes -> form.addField(part.name(), bytes, type == null ? null : type.getCharset(), limits));
    }

    private static Mono<Boolean> hasContent(FilePart file) {
        return file.content()
                .any(buffer -> {
                    boolean filled = buffer.readableByteCount() > 0;
                    DataBufferUtils.release(buffer);
                    return filled;
                })
                .doOnDiscard(DataBuffer.class, DataBufferUtils::release);
    }
}
