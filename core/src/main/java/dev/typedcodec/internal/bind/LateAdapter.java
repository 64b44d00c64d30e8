package dev.typedcodec.internal.bind;

import dev.typedcodec.spi.Adapter;
import dev.typedcodec.spi.Input;
import dev.typedcodec.spi.Output;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Stands for an adapter that cannot be had yet, which is how a type refers to itself. */
final class LateAdapter<T extends @Nullable Object> implements Adapter<T> {

    private final Supplier<Adapter<T>> source;
    private volatile @Nullable Adapter<T> target;

    LateAdapter(Supplier<Adapter<T>> source) {
        this.source = source;
    }

    Adapter<T> target() {
        Adapter<T> known = target;
        if (known == null) {
            known = source.get();
            target = known;
        }
        return known;
    }

    @Override
    public T read(Input in) {
        return target().read(in);
    }

    @Override
    public void write(Output out, T value) {
        target().write(out, value);
    }
}
