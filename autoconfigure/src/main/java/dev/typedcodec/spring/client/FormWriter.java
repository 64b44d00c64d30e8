package dev.typedcodec.spring.client;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.reactivestreams.Publisher;
import org.springframework.core.ResolvableType;
import org.springframework.http.MediaType;
import org.springframework.http.ReactiveHttpOutputMessage;
import org.springframework.http.codec.HttpMessageWriter;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** Lets a {@code WebClient} send a value as a form. */
record FormWriter(FormBodies forms) implements HttpMessageWriter<Object> {

    @Override
    public List<MediaType> getWritableMediaTypes() {
        return List.of(MediaType.APPLICATION_FORM_URLENCODED);
    }

    @Override
    public boolean canWrite(ResolvableType type, @Nullable MediaType contentType) {
        return forms.takes(type.toClass(), contentType);
    }

    @Override
    public Mono<Void> write(
            Publisher<?> value,
            ResolvableType type,
            @Nullable MediaType contentType,
            ReactiveHttpOutputMessage request,
            Map<String, Object> hints) {
        return Flux.from(value).single().map(forms::write).flatMap(form -> {
            request.getHeaders().setContentLength(form.length);
            return request.writeWith(Mono.just(request.bufferFactory().wrap(form)));
        });
    }
}
