package dev.typedcodec.internal.format.json;

import dev.typedcodec.internal.format.WireFormat;
import dev.typedcodec.option.JsonEngine;

/** The way to JSON's engines. */
public final class JsonFormats {

    private JsonFormats() {}

    public static WireFormat of(JsonEngine engine) {
        return engine == JsonEngine.JACKSON ? JacksonJsonFormat.INSTANCE : BuiltinJsonFormat.INSTANCE;
    }
}
