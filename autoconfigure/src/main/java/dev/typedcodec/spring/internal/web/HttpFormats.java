package dev.typedcodec.spring.internal.web;

import dev.typedcodec.Format;
import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ClassUtils;
import org.springframework.util.MimeType;

/** Says which format a media type means, and whether the application has switched that format on. */
public final class HttpFormats {

    private final Set<Format> enabled = EnumSet.of(Format.JSON);

    /** A format other than JSON is on if Jackson's module for it is there, so that we never open a new one. */
    public HttpFormats(@Nullable ClassLoader loader) {
        // We read YAML without Jackson, so we can also stand in for Jackson 2's module, which springdoc brings.
        if (ClassUtils.isPresent("tools.jackson.dataformat.yaml.YAMLFactory", loader)
                || ClassUtils.isPresent("com.fasterxml.jackson.dataformat.yaml.YAMLFactory", loader)) {
            enabled.add(Format.YAML);
        }
        if (ClassUtils.isPresent("tools.jackson.dataformat.xml.XmlFactory", loader)) {
            enabled.add(Format.XML);
        }
        if (ClassUtils.isPresent("tools.jackson.dataformat.cbor.CBORFactory", loader)) {
            enabled.add(Format.CBOR);
        }
    }

    /** The format that a media type names, by its subtype or its suffix, be that format on or off. */
    public static @Nullable Format meaning(MimeType type) {
        String suffix = type.getSubtypeSuffix();
        return switch (suffix != null ? suffix : type.getSubtype()) {
            case "json" -> Format.JSON;
            case "yaml", "x-yaml" -> Format.YAML;
            case "xml" -> Format.XML;
            case "cbor" -> Format.CBOR;
            default -> null;
        };
    }

    /** The format that a media type names, or {@code null} if it names none that is on. */
    public @Nullable Format of(MimeType type) {
        Format format = meaning(type);
        return format != null && isOn(format) ? format : null;
    }

    public boolean isOn(Format format) {
        return enabled.contains(format);
    }
}
