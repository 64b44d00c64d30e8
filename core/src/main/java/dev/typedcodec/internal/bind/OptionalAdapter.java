package dev.typedcodec.internal.bind;

import dev.typedcodec.internal.model.OptionalShape;
import dev.typedcodec.spi.Adapter;
import dev.typedcodec.spi.Input;
import dev.typedcodec.spi.Output;

/** Reads and writes an optional. Its slot has already taken {@code null} as empty. */
record OptionalAdapter(OptionalShape shape, SlotAdapter content) implements Adapter<Object> {

    @Override
    public Object read(Input in) {
        return shape.wrap(content.read(in));
    }

    @Override
    public void write(Output out, Object value) {
        Object held = OptionalShape.unwrap(value);
        if (held == null) {
            out.writeNull();
        } else {
            content.write(out, held);
        }
    }
}
