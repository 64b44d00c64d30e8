package dev.typedcodec.benchmarks.work;

import com.alibaba.fastjson2.JSON;
import com.alibaba.fastjson2.JSONWriter;
import com.dslplatform.json.DslJson;
import com.dslplatform.json.JsonReader;
import com.dslplatform.json.JsonWriter;
import com.dslplatform.json.runtime.Settings;
import dev.typedcodec.Codec;
import dev.typedcodec.Codecs;
import dev.typedcodec.option.JsonEngine;
import dev.typedcodec.option.Limits;
import dev.typedcodec.problem.CodecException;
import io.avaje.jsonb.JsonType;
import io.avaje.jsonb.Jsonb;
import jakarta.validation.Validation;
import jakarta.validation.Validator;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Set;
import java.util.function.Function;
import tools.jackson.databind.ObjectReader;
import tools.jackson.databind.ObjectWriter;

/** The libraries. Each reuses all that it can, and is set to write nulls and empty lists, so that all do equal work. */
public enum Side {
    TYPED_CODEC("typed-codec"),
    TYPED_CODEC_JACKSON("typed-codec on Jackson"),
    JACKSON("Jackson"),
    JACKSON_VALIDATOR("Jackson + Validator"),
    FASTJSON2("fastjson2"),
    DSL_JSON("dsl-json"),
    AVAJE("avaje-jsonb");

    private final String title;

    Side(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }

    public boolean isOurs() {
        return this == TYPED_CODEC || this == TYPED_CODEC_JACKSON;
    }

    public boolean validates() {
        return isOurs() || this == JACKSON_VALIDATOR;
    }

    public Binding bind(Class<?> type) {
        return switch (this) {
            case TYPED_CODEC -> typedCodec(type, JsonEngine.BUILTIN);
            case TYPED_CODEC_JACKSON -> typedCodec(type, JsonEngine.JACKSON);
            case JACKSON -> jackson(type);
            case JACKSON_VALIDATOR -> validated(jackson(type));
            case FASTJSON2 ->
                new Binding(
                        bytes -> JSON.parseObject(bytes, type),
                        value -> JSON.toJSONBytes(value, JSONWriter.Feature.WriteNulls));
            case DSL_JSON -> dslJson(type);
            case AVAJE -> avaje(type);
        };
    }

    private static <T> Binding typedCodec(Class<T> type, JsonEngine engine) {
        // Ten times the families is more than the standard limit on size.
        Limits limits = Limits.standard().withMaxSize(64 << 20);
        Codec<T> codec =
                Codecs.builder().jsonEngine(engine).limits(limits).build().of(type);
        Function<byte[], Object> reader = bytes -> {
            try {
                return codec.fromJson(bytes);
            } catch (CodecException e) {
                return e.problems();
            }
        };
        return Binding.of(type, reader, codec::toJsonBytes);
    }

    private static Binding jackson(Class<?> type) {
        ObjectReader reader = Reference.MAPPER.readerFor(type);
        ObjectWriter writer = Reference.MAPPER.writerFor(type);
        return new Binding(reader::readValue, writer::writeValueAsBytes);
    }

    private static Binding validated(Binding plain) {
        Validator validator = Validation.buildDefaultValidatorFactory().getValidator();
        Function<Object, Object> validation = value -> {
            Set<?> violations = validator.validate(value);
            return violations.isEmpty() ? value : violations;
        };
        return new Binding(plain.reader().andThen(validation), plain.writer());
    }

    /** Compiled converters, with one reader and one writer for the thread. By default it reads doubles inexactly. */
    private static <T> Binding dslJson(Class<T> type) {
        DslJson<Object> json = new DslJson<>(Settings.basicSetup().doublePrecision(JsonReader.DoublePrecision.EXACT));
        JsonReader.ReadObject<T> decoder = json.tryFindReader(type);
        JsonWriter.WriteObject<T> encoder = json.tryFindWriter(type);
        JsonReader<Object> in = json.newReader();
        JsonWriter out = json.newWriter();
        Function<byte[], Object> reader = bytes -> {
            try {
                in.process(bytes, bytes.length).getNextToken();
                return decoder.read(in);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        };
        return Binding.of(type, reader, value -> {
            out.reset();
            encoder.write(out, value);
            return out.toByteArray();
        });
    }

    private static <T> Binding avaje(Class<T> type) {
        JsonType<T> json = Jsonb.builder()
                .serializeNulls(true)
                .serializeEmpty(true)
                .build()
                .type(type);
        return Binding.of(type, json::fromJson, json::toJsonBytes);
    }
}
