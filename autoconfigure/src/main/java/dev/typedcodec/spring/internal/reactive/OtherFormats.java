package dev.typedcodec.spring.internal.reactive;

import dev.typedcodec.Format;
import dev.typedcodec.spring.internal.web.HttpFormats;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;
import org.springframework.util.ClassUtils;
import org.springframework.util.MimeType;

/** The media types other than JSON that are on, and the format of each. */
final class OtherFormats {
    private static final Map<Format, List<MimeType>> NAMES = Map.of(
            Format.XML, List.of(MediaType.APPLICATION_XML, MediaType.TEXT_XML, new MediaType("application", "*+xml")),
            Format.CBOR, List.of(MediaType.APPLICATION_CBOR),
            Format.YAML, List.of(MediaType.APPLICATION_YAML));

    private final List<Format> on;

    OtherFormats(HttpFormats formats) {
        // WebFlux has no codec for YAML, so Jackson 2's module, which springdoc brings, would open a new format.
        boolean yaml = ClassUtils.isPresent(
                "tools.jackson.dataformat.yaml.YAMLFactory", getClass().getClassLoader());
        this.on = Stream.of(Format.CBOR, Format.YAML, Format.XML)
                .filter(format -> formats.isOn(format) && (yaml || format != Format.YAML))
                .toList();
    }

    List<MimeType> mediaTypes() {
        return on.stream()
                .flatMap(format -> NAMES.getOrDefault(format, List.of()).stream())
                .toList();
    }

    @Nullable
    Format of(@Nullable MimeType type) {
        return on.stream()
                .filter(format -> NAMES.getOrDefault(format, List.of()).stream().anyMatch(name -> name.includes(type)))
                .findFirst()
                .orElse(null);
    }
}
