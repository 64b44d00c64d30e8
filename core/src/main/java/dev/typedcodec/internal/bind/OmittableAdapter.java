package dev.typedcodec.internal.bind;

import dev.typedcodec.problem.Code;
import dev.typedcodec.spi.Adapter;
import dev.typedcodec.spi.Input;
import dev.typedcodec.spi.Output;
import dev.typedcodec.spi.Rejection;
import dev.typedcodec.type.Omittable;
import org.jspecify.annotations.Nullable;

/** Reads and writes an {@link Omittable} that is present. An omitted one is left out by its owner. */
record OmittableAdapter(SlotAdapter content) implements Adapter<Omittable<?>> {

    @Override
    public Omittable<?> read(Input in) {
        return Omittable.<@Nullable Object>of(content.read(in));
    }

    @Override
    public void write(Output out, Omittable<?> value) {
        if (value.isOmitted()) {
            throw Rejection.of(Code.MISSING, "cannot be omitted here", null);
        }
        content.write(out, value.get());
    }
}
