package dev.typedcodec.internal.model.read;

import dev.typedcodec.internal.model.Slot;
import dev.typedcodec.spi.Adapter;
import dev.typedcodec.spi.Rejection;
import org.jspecify.annotations.Nullable;

/** What the model needs from the adapters that are later made from it. Neither works before the model is whole. */
public interface Linker {

    /** The slot's adapter, which is made on its first use. */
    Adapter<@Nullable Object> lateAdapter(Slot slot);

    /** Reads a value as text, or throws its {@link Rejection}. */
    @Nullable
    Object readText(Slot slot, String text);
}
