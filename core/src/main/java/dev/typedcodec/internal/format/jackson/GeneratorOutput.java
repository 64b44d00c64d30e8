package dev.typedcodec.internal.format.jackson;

import dev.typedcodec.internal.bind.shortcut.ShortcutOutput;
import dev.typedcodec.internal.bind.tree.OverLimit;
import dev.typedcodec.option.Limits;
import java.math.BigDecimal;
import java.math.BigInteger;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.StreamWriteConstraints;

/** Writes to a Jackson generator. */
public class GeneratorOutput extends ShortcutOutput {

    /** For a generator's factory. Our own limit applies in its place. */
    public static final StreamWriteConstraints NO_CONSTRAINTS =
            StreamWriteConstraints.builder().maxNestingDepth(Integer.MAX_VALUE).build();

    final JsonGenerator generator;
    private final Limits limits;
    private int depth;

    public GeneratorOutput(JsonGenerator generator, Limits limits) {
        this.generator = generator;
        this.limits = limits;
    }

    @Override
    public void beginObject() {
        enter();
        generator.writeStartObject();
    }

    @Override
    public void key(String name) {
        generator.writeName(name);
    }

    @Override
    public void endObject() {
        depth--;
        generator.writeEndObject();
    }

    @Override
    public void beginList() {
        enter();
        generator.writeStartArray();
    }

    @Override
    public void endList() {
        depth--;
        generator.writeEndArray();
    }

    @Override
    public void writeNull() {
        generator.writeNull();
    }

    @Override
    public void writeString(String value) {
        generator.writeString(value);
    }

    @Override
    protected void writeAscii(byte[] characters, int length) {
        generator.writeRawUTF8String(characters, 0, length);
    }

    @Override
    public void writeBoolean(boolean value) {
        generator.writeBoolean(value);
    }

    @Override
    public void writeNumber(String literal) {
        generator.writeNumber(literal);
    }

    @Override
    public void writeLong(long value) {
        generator.writeNumber(value);
    }

    @Override
    public void writeDouble(double value) {
        generator.writeNumber(value);
    }

    @Override
    public void writeFloat(float value) {
        generator.writeNumber(value);
    }

    @Override
    public void writeBigDecimal(BigDecimal value) {
        generator.writeNumber(value);
    }

    @Override
    public void writeBigInteger(BigInteger value) {
        generator.writeNumber(value);
    }

    @Override
    public void writeBytes(byte[] value) {
        generator.writeBinary(value);
    }

    private void enter() {
        if (++depth > limits.maxDepth()) {
            throw OverLimit.depth(limits, null);
        }
    }
}
