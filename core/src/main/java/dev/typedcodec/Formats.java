package dev.typedcodec;

import dev.typedcodec.internal.format.WireFormat;
import dev.typedcodec.internal.format.cbor.CborFormat;
import dev.typedcodec.internal.format.json.JsonFormats;
import dev.typedcodec.internal.format.xml.XmlFormat;
import dev.typedcodec.internal.format.yaml.YamlFormat;
import dev.typedcodec.option.JsonEngine;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;

/** Finds the code behind a {@link Format}. Each is loaded on its first use, since two need an optional dependency. */
final class Formats implements BiFunction<Format, JsonEngine, WireFormat> {

    private final Map<Format, WireFormat> loaded = new ConcurrentHashMap<>();

    @Override
    public WireFormat apply(Format format, JsonEngine json) {
        return format == Format.JSON ? JsonFormats.of(json) : loaded.computeIfAbsent(format, Formats::load);
    }

    private static WireFormat load(Format format) {
        if (format == Format.YAML) {
            return new YamlFormat();
        }
        String module = format.name().toLowerCase(Locale.ROOT);
        try {
            String factory = format == Format.XML ? "XmlFactory" : "CBORFactory";
            Class.forName("tools.jackson.dataformat." + module + "." + factory, false, Formats.class.getClassLoader());
        } catch (ClassNotFoundException e) {
            throw new IllegalStateException(
                    format + " needs the dependency tools.jackson.dataformat:jackson-dataformat-" + module, e);
        }
        return format == Format.XML ? new XmlFormat() : new CborFormat();
    }
}
