package dev.typedcodec.internal.bind;

import dev.typedcodec.spi.Adapter;
import dev.typedcodec.spi.Key;
import dev.typedcodec.spi.Output;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.regex.Pattern;

/** Holds the application's adapter to one well-formed value. The formats trust their callers, which keeps them fast. */
final class OneValueOutput implements Output {

    private static final Pattern NUMBER = Pattern.compile("-?+(?:0|[1-9]\\d*+)(?:\\.\\d++)?+(?:[eE][+-]?+\\d++)?+");
    private static final char OBJECT = '{';
    private static final char LIST = '[';
    private static final char NOTHING = ' ';

    private final Adapter<?> adapter;
    private final Output target;
    private final StringBuilder open = new StringBuilder(0);

    /** Whether a value must come next: the whole one, or that of a key. */
    private boolean due = true;

    private OneValueOutput(Adapter<?> adapter, Output target) {
        this.adapter = adapter;
        this.target = target;
    }

    /** Has the adapter write a value. If it writes anything else, that is a bug, and an {@link IllegalStateException}. */
    static void write(Adapter<Object> adapter, Object value, Output out) {
        // An adapter inside another is watched in that one's place, so that the cost does not grow with the depth.
        OneValueOutput outer = out instanceof OneValueOutput watched ? watched : null;
        OneValueOutput own = new OneValueOutput(adapter, outer == null ? out : outer.next());
        adapter.write(own, value);
        if (own.innermost() != NOTHING) {
            throw own.misuse(own.innermost() == OBJECT ? "did not end an object" : "did not end a list");
        }
        if (own.due) {
            throw own.misuse("wrote no value");
        }
        if (outer != null) {
            outer.due = false;
        }
    }

    @Override
    public void beginObject() {
        next().beginObject();
        open.append(OBJECT);
        due = false;
    }

    @Override
    public void key(String name) {
        betweenEntries("wrote a key outside an object").key(name);
        due = true;
    }

    @Override
    public void key(Key key) {
        betweenEntries("wrote a key outside an object").key(key);
        due = true;
    }

    @Override
    public void endObject() {
        betweenEntries("ended an object where none was open").endObject();
        open.setLength(open.length() - 1);
    }

    @Override
    public void beginList() {
        next().beginList();
        open.append(LIST);
        due = false;
    }

    @Override
    public void endList() {
        if (innermost() != LIST) {
            throw misuse("ended a list where none was open");
        }
        target.endList();
        open.setLength(open.length() - 1);
    }

    @Override
    public void writeNull() {
        next().writeNull();
        due = false;
    }

    @Override
    public void writeNumber(String literal) {
        if (!NUMBER.matcher(literal).matches()) {
            throw misuse("wrote a number that is not spelled as in JSON");
        }
        next().writeNumber(literal);
        due = false;
    }

    @Override
    public void writeString(String value) {
        next().writeString(value);
        due = false;
    }

    @Override
    public void writeBoolean(boolean value) {
        next().writeBoolean(value);
        due = false;
    }

    @Override
    public void writeInt(int value) {
        next().writeInt(value);
        due = false;
    }

    @Override
    public void writeLong(long value) {
        next().writeLong(value);
        due = false;
    }

    @Override
    public void writeDouble(double value) {
        next().writeDouble(value);
        due = false;
    }

    @Override
    public void writeFloat(float value) {
        next().writeFloat(value);
        due = false;
    }

    @Override
    public void writeBigDecimal(BigDecimal value) {
        next().writeBigDecimal(value);
        due = false;
    }

    @Override
    public void writeBigInteger(BigInteger value) {
        next().writeBigInteger(value);
        due = false;
    }

    @Override
    public void writeBytes(byte[] value) {
        next().writeBytes(value);
        due = false;
    }

    /** The output for a value, if one may come now. */
    private Output next() {
        if (!due && innermost() != LIST) {
            throw misuse(innermost() == OBJECT ? "wrote a value without a key" : "wrote a second value");
        }
        return target;
    }

    private Output betweenEntries(String otherwise) {
        if (innermost() != OBJECT) {
            throw misuse(otherwise);
        }
        if (due) {
            throw misuse("wrote a key without a value");
        }
        return target;
    }

    private char innermost() {
        return open.isEmpty() ? NOTHING : open.charAt(open.length() - 1);
    }

    private IllegalStateException misuse(String what) {
        return new IllegalStateException(
                adapter.getClass().getName() + " " + what + "; an adapter must write exactly one whole value");
    }
}
