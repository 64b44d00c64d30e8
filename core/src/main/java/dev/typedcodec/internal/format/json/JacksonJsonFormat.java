package dev.typedcodec.internal.format.json;

import dev.typedcodec.internal.format.Encodings;
import dev.typedcodec.internal.format.FormatOptions;
import dev.typedcodec.internal.format.Source;
import dev.typedcodec.internal.format.WireFormat;
import dev.typedcodec.internal.format.jackson.GeneratorFormat;
import dev.typedcodec.internal.format.jackson.GeneratorOutput;
import dev.typedcodec.internal.format.jackson.ParserInput;
import dev.typedcodec.problem.Origin;
import dev.typedcodec.spi.Adapter;
import dev.typedcodec.spi.Rejection;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.PrettyPrinter;
import tools.jackson.core.StreamWriteFeature;
import tools.jackson.core.TokenStreamFactory;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.util.DefaultPrettyPrinter;

/** JSON by Jackson's streaming parser and generator. */
final class JacksonJsonFormat extends GeneratorFormat {

    static final WireFormat INSTANCE = new JacksonJsonFormat();

    private static final JsonFactory FACTORY = JsonFactory.builder()
            // The table of names would keep strangers' keys, and fails when their hashes collide.
            .disable(TokenStreamFactory.Feature.CANONICALIZE_PROPERTY_NAMES)
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET, StreamWriteFeature.FLUSH_PASSED_TO_STREAM)
            .streamReadConstraints(ParserInput.NO_CONSTRAINTS)
            .streamWriteConstraints(GeneratorOutput.NO_CONSTRAINTS)
            .build();

    private static final ObjectWriteContext INDENTED = new ObjectWriteContext.Base() {
        @Override
        public PrettyPrinter getPrettyPrinter() {
            return new DefaultPrettyPrinter();
        }
    };

    private JacksonJsonFormat() {}

    @Override
    public <T extends @Nullable Object> T read(Source source, Adapter<T> root, FormatOptions options) {
        JsonDocument document = new JsonDocument(source, options.limits());
        if (hasOddEscape(document.bytes)) {
            return BuiltinJsonFormat.read(document, root);
        }
        try (JsonParser parser = open(document)) {
            JacksonInput input = new JacksonInput(parser, document);
            T value;
            try {
                input.start();
                value = root.read(input);
            } catch (Rejection rejection) {
                throw document.faultOr(rejection);
            }
            if (!input.finish()) {
                throw document.fault();
            }
            return value;
        }
    }

    @Override
    protected GeneratorOutput outputTo(OutputStream out, FormatOptions options) {
        ObjectWriteContext context = options.indent() ? INDENTED : ObjectWriteContext.empty();
        return new GeneratorOutput(FACTORY.createGenerator(context, out), options.limits());
    }

    /** Jackson's parser for bytes lets overlong UTF-8 through, and cannot do without its table of names. */
    private static JsonParser open(JsonDocument document) {
        try {
            CharBuffer text = Encodings.characters(ByteBuffer.wrap(document.bytes), StandardCharsets.UTF_8);
            return FACTORY.createParser(ObjectReadContext.empty(), text.array(), 0, text.limit());
        } catch (CharacterCodingException e) {
            throw document.fault();
        }
    }

    /**
     * Whether there is one of the two kinds of escape that Jackson misjudges. It takes U+0130 for the hexadecimal digit 0,
     * and refuses half of a surrogate pair in a key, though its own generator writes one.
     */
    private static boolean hasOddEscape(byte[] bytes) {
        for (int at = Lexemes.nextBackslash(bytes, 0); at < bytes.length; at = Lexemes.nextBackslash(bytes, at)) {
            int c = Lexemes.escapeAt(bytes, at);
            if (c == Lexemes.NO_ESCAPE || Character.isLowSurrogate((char) c)) {
                return true;
            }
            at = Lexemes.endOfEscape(bytes, at);
            if (Character.isHighSurrogate((char) c)) {
                if (Lexemes.byteAt(bytes, at) != '\\'
                        || !Character.isLowSurrogate((char) Lexemes.escapeAt(bytes, at))) {
                    return true;
                }
                at = Lexemes.endOfEscape(bytes, at);
            }
        }
        return false;
    }

    private static final class JacksonInput extends ParserInput {

        private final JsonDocument document;

        JacksonInput(JsonParser parser, JsonDocument document) {
            super(parser, document.limits);
            this.document = document;
        }

        @Override
        protected Origin tokenOrigin() {
            TokenStreamLocation location = parser.currentTokenLocation();
            return new Origin(document.name, location.getLineNr(), location.getColumnNr());
        }

        @Override
        protected RuntimeException malformed() {
            return document.fault();
        }

        @Override
        protected int numberLength() {
            return parser.getStringLength();
        }
    }
}
