package dev.typedcodec.spring.internal.host;

import dev.typedcodec.spring.InvalidRequestException;
import dev.typedcodec.spring.internal.ApplicationCodecs;
import dev.typedcodec.spring.internal.TypedCodecProperties;
import dev.typedcodec.spring.internal.converter.TypedConverters;
import dev.typedcodec.spring.internal.web.HttpCodecs;
import dev.typedcodec.spring.internal.web.HttpFormats;
import dev.typedcodec.spring.internal.web.Refusals;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.junit.jupiter.api.Assertions;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.http.MediaType;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.http.converter.json.JacksonJsonHttpMessageConverter;
import org.springframework.mock.http.MockHttpInputMessage;
import org.springframework.mock.http.MockHttpOutputMessage;
import tools.jackson.databind.json.JsonMapper;

/** A server's JSON converters, ours among them, around one mapper. Single quotes stand for double ones in input. */
final class Guest {

    private final List<HttpMessageConverter<?>> converters = new ArrayList<>();

    Guest(JsonMapper mapper) {
        TypedCodecProperties properties = new Binder(List.of()).bindOrCreate("typed-codec", TypedCodecProperties.class);
        ApplicationCodecs factory =
                new ApplicationCodecs(properties, List.of(Guest.class.getPackageName()), List.of(), () -> null);
        converters.add(new JacksonJsonHttpMessageConverter(mapper));
        TypedConverters.forServer(
                        new HttpCodecs(factory, factory.create(mapper), mapper),
                        new HttpFormats(null),
                        new Refusals(List::of))
                .addTo(converters);
    }

    String write(Object value) throws IOException {
        MockHttpOutputMessage message = new MockHttpOutputMessage();
        first(converter -> converter.canWrite(value.getClass(), MediaType.APPLICATION_JSON))
                .write(value, MediaType.APPLICATION_JSON, message);
        return message.getBodyAsString();
    }

    Object read(Class<?> type, String json) throws IOException {
        return first(converter -> converter.canRead(type, MediaType.APPLICATION_JSON))
                .read(type, new MockHttpInputMessage(json.replace('\'', '"').getBytes(StandardCharsets.UTF_8)));
    }

    List<String> problems(Class<?> type, String json) {
        return Assertions.assertThrows(InvalidRequestException.class, () -> read(type, json)).problems().stream()
                .map(problem -> problem.pointer() + " " + problem.code())
                .toList();
    }

    private JacksonJsonHttpMessageConverter first(Predicate<HttpMessageConverter<?>> able) {
        return (JacksonJsonHttpMessageConverter)
                converters.stream().filter(able).findFirst().orElseThrow();
    }
}
