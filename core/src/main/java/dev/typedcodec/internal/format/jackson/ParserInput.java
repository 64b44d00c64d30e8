package dev.typedcodec.internal.format.jackson;

import dev.typedcodec.internal.bind.tree.OverLimit;
import dev.typedcodec.internal.bind.tree.ValueCount;
import dev.typedcodec.option.Limits;
import dev.typedcodec.problem.Origin;
import dev.typedcodec.spi.Input;
import dev.typedcodec.spi.Kind;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.StreamReadConstraints;

/**
 * Reads from a Jackson parser. The parser rests on the first token of the value at hand, and moves on only for the next
 * key or element, so its location is always the value's.
 */
public abstract class ParserInput implements Input, ValueCount.Keeper {

    /** For a parser's factory. Our own limits apply in their place, with the same wording in every format. */
    public static final StreamReadConstraints NO_CONSTRAINTS = StreamReadConstraints.builder()
            .maxNestingDepth(Integer.MAX_VALUE)
            .maxNumberLength(Integer.MAX_VALUE)
            .maxStringLength(Integer.MAX_VALUE)
            .maxNameLength(Integer.MAX_VALUE)
            .maxDocumentLength(-1)
            .maxTokenCount(-1)
            .build();

    protected final JsonParser parser;
    private final Limits limits;
    private @Nullable ValueCount patches;
    private int depth;
    private String key = "";

    /** The start of the object or list that has just been skipped. */
    private @Nullable Origin skipped;

    protected ParserInput(JsonParser parser, Limits limits) {
        this.parser = parser;
        this.limits = limits;
    }

    /** What to throw when the parser cannot go on. Jackson's own messages quote the input, so they are never used. */
    protected abstract RuntimeException malformed();

    /** Where the parser's token starts. */
    protected abstract @Nullable Origin tokenOrigin();

    /** How many characters the number at hand has. */
    protected abstract int numberLength();

    /** Moves to the document's value. */
    public final void start() {
        advance();
    }

    /** Whether the value was read to its end, and nothing follows it. */
    public final boolean finish() {
        try {
            return depth == 0 && parser.nextToken() == null;
        } catch (JacksonException e) {
            return false;
        }
    }

    @Override
    public Kind peek() {
        return switch (parser.currentToken()) {
            case START_OBJECT -> Kind.OBJECT;
            case START_ARRAY -> Kind.LIST;
            case VALUE_STRING -> Kind.STRING;
            case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> Kind.NUMBER;
            case VALUE_TRUE, VALUE_FALSE -> Kind.BOOLEAN;
            case VALUE_EMBEDDED_OBJECT -> Kind.BYTES;
            case VALUE_NULL -> Kind.NULL;
            default -> throw malformed();
        };
    }

    @Override
    public final void beginObject() {
        if (!parser.hasToken(JsonToken.START_OBJECT)) {
            throw mismatch("an object");
        }
        enter();
    }

    @Override
    public final @Nullable String nextKey() {
        if (advance() == JsonToken.END_OBJECT) {
            depth--;
            return null;
        }
        if (!parser.hasToken(JsonToken.PROPERTY_NAME)) {
            throw malformed();
        }
        key = parser.currentName();
        advance();
        return key;
    }

    @Override
    public final String unknownKey() {
        return key;
    }

    @Override
    public final void beginList() {
        if (!parser.hasToken(JsonToken.START_ARRAY)) {
            throw mismatch("a list");
        }
        enter();
    }

    @Override
    public final boolean nextElement() {
        if (advance() == JsonToken.END_ARRAY) {
            depth--;
            return false;
        }
        return true;
    }

    @Override
    public String readText() {
        try {
            return parser.getString();
        } catch (JacksonException e) {
            throw malformed();
        }
    }

    @Override
    public final boolean readNull() {
        return parser.hasToken(JsonToken.VALUE_NULL);
    }

    @Override
    public final boolean readBoolean() {
        return parser.currentToken().isBoolean() ? parser.hasToken(JsonToken.VALUE_TRUE) : Input.super.readBoolean();
    }

    @Override
    public final long readLong(long min, long max) {
        if (parser.hasToken(JsonToken.VALUE_NUMBER_INT)
                && parser.getNumberType() != JsonParser.NumberType.BIG_INTEGER) {
            long value = parser.getLongValue();
            if (value >= min && value <= max) {
                return value;
            }
        }
        return Input.super.readLong(min, max);
    }

    @Override
    public final double readDouble() {
        if (parser.hasToken(JsonToken.VALUE_NUMBER_FLOAT)
                && parser.getNumberTypeFP() != JsonParser.NumberTypeFP.BIG_DECIMAL) {
            double value = parser.getDoubleValue();
            if (Double.isFinite(value)) {
                return value;
            }
        }
        return Input.super.readDouble();
    }

    @Override
    public final void skip() {
        if (!parser.currentToken().isStructStart()) {
            return;
        }
        Origin start = tokenOrigin();
        int outside = depth;
        enter();
        while (depth > outside) {
            JsonToken token = advance();
            if (token.isStructStart()) {
                enter();
            } else if (token.isStructEnd()) {
                depth--;
            }
        }
        skipped = start;
    }

    @Override
    public final @Nullable Origin origin() {
        return skipped != null ? skipped : tokenOrigin();
    }

    @Override
    public final Limits limits() {
        return limits;
    }

    @Override
    public final ValueCount patches() {
        if (patches == null) {
            patches = ValueCount.ofOverlay(limits());
        }
        return patches;
    }

    private void enter() {
        if (++depth > limits.maxDepth()) {
            throw OverLimit.depth(limits, origin());
        }
    }

    private JsonToken advance() {
        skipped = null;
        JsonToken token;
        try {
            token = parser.nextToken();
        } catch (JacksonException e) {
            throw malformed();
        }
        if (token == null) {
            throw malformed();
        }
        if (token.isNumeric() && numberLength() > limits.maxNumberLength()) {
            throw OverLimit.number(limits, origin());
        }
        return token;
    }
}
