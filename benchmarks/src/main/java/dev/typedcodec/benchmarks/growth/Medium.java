package dev.typedcodec.benchmarks.growth;

import dev.typedcodec.Codec;
import dev.typedcodec.Codecs;
import dev.typedcodec.Format;
import dev.typedcodec.option.JsonEngine;
import dev.typedcodec.type.TypeRef;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A way in which input arrives. */
public enum Medium {
    JSON,
    JSON_ON_JACKSON,
    CBOR,
    YAML,
    XML,
    QUERY;

    private static final Codec<Map<String, Object>> PLAIN = Codecs.standard().of(new TypeRef<Map<String, Object>>() {});

    /** Spells the document now, and reads it as the type on each call. */
    Supplier<Object> reader(Class<?> type, Map<String, Object> document) {
        JsonEngine engine = this == JSON_ON_JACKSON ? JsonEngine.JACKSON : JsonEngine.BUILTIN;
        Codec<?> codec = Codecs.builder().jsonEngine(engine).build().of(type);
        if (this == QUERY) {
            String query = pairs("", document).collect(Collectors.joining("&"));
            return () -> codec.fromQuery(query);
        }
        Format format = this == JSON_ON_JACKSON ? Format.JSON : Format.valueOf(name());
        // In YAML's block style, indentation would grow with the square of the depth.
        byte[] bytes = PLAIN.write(this == YAML ? Format.JSON : format, document);
        return () -> codec.read(format, bytes);
    }

    private static Stream<String> pairs(String name, Object value) {
        if (value instanceof Map<?, ?> map) {
            String prefix = name.isEmpty() ? "" : name + ".";
            return map.entrySet().stream().flatMap(entry -> pairs(prefix + entry.getKey(), entry.getValue()));
        }
        return value instanceof List<?> list
                ? list.stream().flatMap(element -> pairs(name, element))
                : Stream.of(name + "=" + value);
    }
}
