package dev.typedcodec.internal.format.cbor;

import dev.typedcodec.internal.format.jackson.ParserInput;
import dev.typedcodec.option.Limits;
import dev.typedcodec.problem.Origin;
import dev.typedcodec.spi.Kind;
import java.util.Base64;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;

/** Reads a document that {@link CborGrammar} has found sound. */
final class CborInput extends ParserInput {

    private final String name;

    CborInput(JsonParser parser, String name, Limits limits) {
        super(parser, limits);
        this.name = name;
    }

    /** NaN and the infinities count as strings, as in JSON, so that a number can be copied to any other format. */
    @Override
    public Kind peek() {
        return isBinaryFloat() && !Double.isFinite(parser.getDoubleValue()) ? Kind.STRING : super.peek();
    }

    @Override
    public String readText() {
        if (parser.hasToken(JsonToken.VALUE_EMBEDDED_OBJECT)) {
            return Base64.getEncoder().encodeToString(parser.getBinaryValue());
        }
        // Encoders shorten a double whenever that loses nothing, so a short float stands for its exact value.
        return isBinaryFloat() ? Double.toString(parser.getDoubleValue()) : super.readText();
    }

    @Override
    public byte[] readBytes() {
        return parser.hasToken(JsonToken.VALUE_EMBEDDED_OBJECT) ? parser.getBinaryValue() : super.readBytes();
    }

    @Override
    protected @Nullable Origin tokenOrigin() {
        return name.isEmpty() ? null : Origin.of(name);
    }

    @Override
    protected RuntimeException malformed() {
        return CborGrammar.fault(name, parser.currentLocation().getByteOffset(), "the item here cannot be read");
    }

    /** A number of a fixed size has no characters to count. */
    @Override
    protected int numberLength() {
        return switch (parser.getNumberType()) {
            case BIG_INTEGER, BIG_DECIMAL -> readText().length();
            default -> 0;
        };
    }

    private boolean isBinaryFloat() {
        return parser.hasToken(JsonToken.VALUE_NUMBER_FLOAT)
                && parser.getNumberType() != JsonParser.NumberType.BIG_DECIMAL;
    }
}
