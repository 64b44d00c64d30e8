package dev.typedcodec.internal.bind;

import dev.typedcodec.internal.model.ConvertedShape;
import dev.typedcodec.spi.Adapter;
import dev.typedcodec.spi.Input;
import dev.typedcodec.spi.Output;
import dev.typedcodec.spi.Rejection;
import org.jspecify.annotations.Nullable;

/** Reads and writes a type by way of another. */
record ConvertedAdapter(ConvertedShape shape, SlotAdapter wire) implements Adapter<Object> {

    @Override
    public Object read(Input in) {
        return decode(wire.read(in), in);
    }

    /** Apart from {@link #read}, whose frame is on the stack at every level of a recursive type. */
    private Object decode(@Nullable Object given, Input in) {
        try {
            return ObjectAssembly.complete(shape.lifecycle(), shape.decoder().invoke(given), in);
        } catch (Throwable thrown) {
            Rejection rejection = Failures.of(thrown, in.origin(), given);
            throw Secrets.hide(wire.slot(), given, wire.engine(), rejection);
        }
    }

    @Override
    public void write(Output out, Object value) {
        wire.write(out, shape.encoder().apply(value));
    }
}
