package dev.typedcodec.spring.internal.host;

import dev.typedcodec.internal.bind.Binding;
import dev.typedcodec.internal.format.Source;
import dev.typedcodec.internal.format.jackson.GeneratorOutput;
import dev.typedcodec.option.Limits;
import java.io.ByteArrayOutputStream;
import java.math.BigDecimal;
import java.util.regex.Pattern;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.StreamWriteFeature;
import tools.jackson.core.json.JsonReadFeature;
import tools.jackson.core.json.JsonWriteFeature;
import tools.jackson.databind.ObjectWriter;
import tools.jackson.databind.SerializationConfig;
import tools.jackson.databind.SerializationFeature;
import tools.jackson.databind.json.JsonMapper;

/** Follows a mapper that reads more than standard JSON, such as comments, or that writes it in a way of its own. */
public final class JsonSyntax {

    private static final Pattern STANDARD_NUMBER =
            Pattern.compile("-?(0|[1-9][0-9]*+)(\\.[0-9]++)?([eE][-+]?[0-9]++)?");

    private final JsonMapper mapper;
    private final boolean readsMore;
    private final boolean writesOtherwise;

    JsonSyntax(JsonMapper mapper) {
        SerializationConfig writing = mapper.serializationConfig();
        this.mapper = mapper;
        this.readsMore = mapper.deserializationConfig().getFormatReadFeatures() != JsonReadFeature.collectDefaults();
        this.writesOtherwise = writing.getFormatWriteFeatures() != JsonWriteFeature.collectDefaults()
                || writing.isEnabled(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN)
                || writing.getDefaultPrettyPrinter()
                        != JsonMapper.shared().serializationConfig().getDefaultPrettyPrinter()
                || mapper.tokenStreamFactory().getCharacterEscapes() != null;
    }

    /** The document in standard JSON. One that the mapper cannot parse is left as it is, for us to say what is wrong. */
    public Source standard(Source document, Limits limits) {
        if (!readsMore) {
            return document;
        }
        ByteArrayOutputStream json = new ByteArrayOutputStream();
        try (JsonParser in = mapper.createParser(document.text(limits));
                JsonGenerator out = JsonMapper.shared().createGenerator(json)) {
            while (in.nextToken() != null) {
                copyToken(in, out);
            }
        } catch (JacksonException malformed) {
            return document;
        }
        return Source.of(json.toByteArray());
    }

    public boolean writesOtherwise() {
        return writesOtherwise;
    }

    /** Writes a value with the mapper's generator. */
    public byte[] write(Binding binding, Object value, boolean indent) {
        ByteArrayOutputStream json = new ByteArrayOutputStream();
        ObjectWriter writer = indent
                ? mapper.writerWithDefaultPrettyPrinter()
                : mapper.writer().without(SerializationFeature.INDENT_OUTPUT);
        try (JsonGenerator out = writer.createGenerator(json)) {
            binding.adapter().write(new GeneratorOutput(out, binding.engine().limits()), value);
        }
        return json.toByteArray();
    }

    /** Copies the value that starts at the parser's token, and leaves the parser at its last one. */
    static void copyValue(JsonParser in, JsonGenerator out) {
        int depth = 0;
        for (JsonToken token = in.currentToken(); token != null; token = depth == 0 ? null : in.nextToken()) {
            copyToken(in, out);
            depth += token.isStructStart() ? 1 : token.isStructEnd() ? -1 : 0;
        }
    }

    /** Copies the parser's token. A number keeps all of its digits, and its sign even if it is zero. */
    private static void copyToken(JsonParser in, JsonGenerator out) {
        if (!in.currentToken().isNumeric()) {
            out.copyCurrentEvent(in);
        } else if (in.isNaN()) {
            out.writeString(Double.toString(in.getDoubleValue()));
        } else {
            String text = in.getString();
            out.writeNumber(STANDARD_NUMBER.matcher(text).matches() ? text : new BigDecimal(text).toString());
        }
    }
}
