package dev.typedcodec.internal.bind;

import dev.typedcodec.internal.model.AnyShape;
import dev.typedcodec.internal.model.Scalar;
import dev.typedcodec.internal.model.ScalarShape;
import dev.typedcodec.internal.model.Shape;
import dev.typedcodec.option.Limits;
import dev.typedcodec.problem.Code;
import dev.typedcodec.problem.Origin;
import dev.typedcodec.spi.Adapter;
import dev.typedcodec.spi.Input;
import dev.typedcodec.spi.Kind;
import dev.typedcodec.spi.Output;
import dev.typedcodec.spi.Rejection;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Reads and writes a map's key, which is text in every format, by the adapter of the key's type.
 *
 * @param verbatim whether the key is its own text, with nothing to check
 */
record KeyAdapter(Adapter<@Nullable Object> adapter, boolean verbatim) {

    KeyAdapter(Adapter<@Nullable Object> adapter) {
        this(
                adapter,
                adapter instanceof SlotAdapter slot
                        && slot.check() == null
                        && isText(slot.slot().shape()));
    }

    Object read(String name, Input in) {
        if (verbatim) {
            return name;
        }
        in.peek();
        Object key = adapter.read(new KeyInput(name, in));
        if (key == null) {
            throw in.reject(Code.NULL, "must not be null");
        }
        return key;
    }

    String write(@Nullable Object key) {
        if (verbatim && key instanceof String name) {
            return name;
        }
        if (key == null) {
            throw Rejection.of(Code.NULL, "must not have a null key", null);
        }
        KeyOutput out = new KeyOutput();
        adapter.write(out, key);
        return out.text;
    }

    private static boolean isText(Shape shape) {
        return shape instanceof AnyShape || (shape instanceof ScalarShape scalar && scalar.scalar() == Scalar.STRING);
    }

    private static Rejection notScalar() {
        return Rejection.of(Code.TYPE, "must have only scalars as keys", null);
    }

    private record KeyInput(String readText, Input outer) implements Input {

        @Override
        public Kind peek() {
            return Kind.TEXT;
        }

        @Override
        public void beginObject() {
            throw mismatch("an object");
        }

        @Override
        public @Nullable String nextKey() {
            return null;
        }

        @Override
        public String unknownKey() {
            return readText;
        }

        @Override
        public void beginList() {
            throw mismatch("a list");
        }

        @Override
        public boolean nextElement() {
            return false;
        }

        @Override
        public @Nullable Origin origin() {
            return outer.origin();
        }

        @Override
        public Supplier<@Nullable Origin> bookmark() {
            return outer.bookmark();
        }

        @Override
        public Limits limits() {
            return outer.limits();
        }
    }

    private static final class KeyOutput implements Output {

        private String text = "";

        @Override
        public void beginObject() {
            throw notScalar();
        }

        @Override
        public void key(String name) {
            throw notScalar();
        }

        @Override
        public void endObject() {
            throw notScalar();
        }

        @Override
        public void beginList() {
            throw notScalar();
        }

        @Override
        public void endList() {
            throw notScalar();
        }

        @Override
        public void writeNull() {
            throw notScalar();
        }

        @Override
        public void writeString(String value) {
            text = value;
        }

        @Override
        public void writeBoolean(boolean value) {
            text = Boolean.toString(value);
        }

        @Override
        public void writeNumber(String literal) {
            text = literal;
        }
    }
}
