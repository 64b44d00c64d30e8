package dev.typedcodec.spring.internal.converter;

import dev.typedcodec.Format;
import dev.typedcodec.spring.internal.web.HttpCodecs;
import java.lang.reflect.Constructor;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanUtils;
import org.springframework.http.MediaType;
import org.springframework.http.converter.AbstractJacksonHttpMessageConverter;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.http.converter.json.JacksonJsonHttpMessageConverter;
import tools.jackson.databind.ObjectMapper;
import tools.jackson.databind.json.JsonMapper;

/**
 * Makes twins of one of Spring's own Jackson converters, each with a copy of a mapper that hands our types back. The
 * converter of a subclass has no twin, and nor has that for XML, whose tokens do not tell a list from its element.
 */
final class Twins {

    private final HttpCodecs codecs;
    private final Original original;
    private final Supplier<String> prefix;
    private final @Nullable Constructor<?> constructor;
    private final Map<ObjectMapper, Original> byMapper = new ConcurrentHashMap<>();

    Twins(HttpCodecs codecs, Original original, Supplier<String> prefix) {
        this.codecs = codecs;
        this.original = original;
        this.prefix = prefix;
        Class<?> kind = original.converter().getClass();
        boolean springs = kind.getName().startsWith(HttpMessageConverter.class.getPackageName() + ".");
        this.constructor = !springs || original.mapper() == null || original.format() == Format.XML
                ? null
                : Arrays.stream(kind.getConstructors())
                        .filter(one -> one.getParameterCount() == 1
                                && one.getParameterTypes()[0].isInstance(original.mapper()))
                        .findFirst()
                        .orElse(null);
    }

    boolean exist() {
        return constructor != null;
    }

    /** The twin for the mapper that the original would choose, or the original if it has no twins. */
    Original of(Class<?> type, @Nullable MediaType mediaType) {
        if (constructor == null || !(original.converter() instanceof AbstractJacksonHttpMessageConverter<?> jackson)) {
            return original;
        }
        ObjectMapper mapper = jackson.getMappersForType(type).entrySet().stream()
                .filter(registered -> mediaType != null && registered.getKey().includes(mediaType))
                .<ObjectMapper>map(Map.Entry::getValue)
                .findFirst()
                .orElse(jackson.getMapper());
        return byMapper.computeIfAbsent(mapper, this::twin);
    }

    private Original twin(ObjectMapper mapper) {
        ObjectMapper copy = mapper instanceof JsonMapper json
                ? codecs.beside(json).host().mapper()
                : codecs.host().handingBack(mapper);
        Object twin = BeanUtils.instantiateClass(Objects.requireNonNull(constructor), copy);
        if (twin instanceof JacksonJsonHttpMessageConverter json
                && !prefix.get().isEmpty()) {
            json.setJsonPrefix(prefix.get());
        }
        return new Original((HttpMessageConverter<?>) twin);
    }
}
