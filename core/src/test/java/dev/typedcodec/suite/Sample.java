package dev.typedcodec.suite;

import static dev.typedcodec.suite.Answers.codec;

import dev.typedcodec.spi.AdaptedBy;
import dev.typedcodec.spi.Adapter;
import dev.typedcodec.spi.Input;
import dev.typedcodec.spi.Output;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.databind.json.JsonMapper;

/** An input, given as JSON, that can be written in any format with its digits and its repeated keys. */
@AdaptedBy(Sample.Copier.class)
record Sample(String json) {

    static final class Copier implements Adapter<Sample> {

        @Override
        public Sample read(Input input) {
            throw new UnsupportedOperationException("A sample is only written");
        }

        @Override
        public void write(Output output, Sample sample) {
            try (JsonParser parser = JsonMapper.shared().createParser(sample.json)) {
                for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
                    switch (token) {
                        case START_OBJECT -> output.beginObject();
                        case END_OBJECT -> output.endObject();
                        case START_ARRAY -> output.beginList();
                        case END_ARRAY -> output.endList();
                        case PROPERTY_NAME -> output.key(parser.currentName());
                        case VALUE_STRING -> output.writeString(parser.getString());
                        case VALUE_NULL -> output.writeNull();
                        case VALUE_TRUE, VALUE_FALSE -> output.writeBoolean(parser.getBooleanValue());
                        default -> output.writeNumber(parser.getString());
                    }
                }
            }
        }
    }

    String toQuery() {
        StringJoiner query = new StringJoiner("&");
        flatten("", codec(Sample.class).toPlain(this), query);
        return query.toString();
    }

    private static void flatten(String name, Object value, StringJoiner query) {
        if (value instanceof Map<?, ?> map) {
            map.forEach((key, entry) -> flatten(name.isEmpty() ? key.toString() : name + "." + key, entry, query));
        } else if (value instanceof List<?> list) {
            IntStream.range(0, list.size()).forEach(i -> flatten(name + "[" + i + "]", list.get(i), query));
        } else if (value != null) {
            query.add(URLEncoder.encode(name, StandardCharsets.UTF_8) + "="
                    + URLEncoder.encode(value.toString(), StandardCharsets.UTF_8));
        }
    }
}
