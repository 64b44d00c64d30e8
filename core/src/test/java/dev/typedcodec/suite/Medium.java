package dev.typedcodec.suite;

import static dev.typedcodec.suite.Answers.codec;
import static dev.typedcodec.suite.Answers.json;
import static org.assertj.core.api.Assertions.assertThat;

import dev.typedcodec.Codec;
import dev.typedcodec.Format;
import dev.typedcodec.option.JsonEngine;
import java.util.List;

/** Every way in and out. A test gives its input once, as JSON in single quotes, and each medium spells it its own way. */
public enum Medium {
    JSON,
    JSON_ON_JACKSON,
    YAML,
    XML,
    CBOR,
    QUERY,
    MAP;

    public <T> T read(Class<T> type, String input) {
        return read(codec(type), input);
    }

    public <T> T read(Codec<T> codec, String input) {
        Sample sample = new Sample(json(input));
        return decode(onEngine(codec), this == QUERY ? sample.toQuery() : encode(codec(Sample.class), sample));
    }

    public List<Answers.Found> problemsOf(Class<?> type, String input) {
        return problemsOf(codec(type), input);
    }

    public List<Answers.Found> problemsOf(Codec<?> codec, String input) {
        return Answers.problemsOf(() -> read(codec, input));
    }

    public List<String> messagesOf(Class<?> type, String input) {
        return Answers.messagesOf(() -> read(type, input));
    }

    public <T> T roundTrip(Codec<T> codec, T value) {
        Codec<T> chosen = onEngine(codec);
        return decode(chosen, encode(chosen, value));
    }

    public <T> Object write(Codec<T> codec, T value) {
        return encode(onEngine(codec), value);
    }

    /** Asserts that the input gives the value, that the value comes back from being written, and that its JSON is the input. */
    public <T> void assertSpells(Codec<T> codec, T value, String input) {
        assertThat(read(codec, input)).isEqualTo(value);
        assertThat(roundTrip(codec, value)).isEqualTo(value);
        assertThat(onEngine(codec).toJson(value)).isEqualTo(json(input));
    }

    public <T> void assertSpells(Class<T> type, T value, String input) {
        assertSpells(codec(type), value, input);
    }

    /** The codec that this medium uses. It is worth keeping where many values pass through it. */
    public <T> Codec<T> onEngine(Codec<T> codec) {
        return this == JSON_ON_JACKSON ? codec.with(options -> options.jsonEngine(JsonEngine.JACKSON)) : codec;
    }

    <T> Object encode(Codec<T> codec, T value) {
        return switch (this) {
            case QUERY -> codec.toQuery(value);
            case MAP -> codec.toPlain(value);
            default -> codec.write(format(), value);
        };
    }

    <T> T decode(Codec<T> codec, Object encoded) {
        return switch (this) {
            case QUERY -> codec.fromQuery((String) encoded);
            case MAP -> codec.fromPlain(encoded);
            default -> codec.read(format(), (byte[]) encoded);
        };
    }

    private Format format() {
        return this == JSON_ON_JACKSON ? Format.JSON : Format.valueOf(name());
    }
}
