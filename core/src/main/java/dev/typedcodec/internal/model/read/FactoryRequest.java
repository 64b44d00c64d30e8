package dev.typedcodec.internal.model.read;

import dev.typedcodec.internal.model.CustomShape;
import dev.typedcodec.internal.model.Shape;
import dev.typedcodec.internal.model.Slot;
import dev.typedcodec.internal.model.TypeUse;
import dev.typedcodec.spi.Adapter;
import dev.typedcodec.spi.AdapterFactory;
import dev.typedcodec.type.Omittable;
import java.lang.annotation.Annotation;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One question to an adapter factory, which notes what the factory asks for in turn. */
final class FactoryRequest implements AdapterFactory.Request {

    private final ModelReader model;
    private final Site site;
    private final Supplier<Shape> next;
    private final List<Slot> used = new ArrayList<>();
    private @Nullable Shape delegate;

    FactoryRequest(ModelReader model, Site site, Supplier<Shape> next) {
        this.model = model;
        this.site = site;
        this.next = next;
    }

    @Nullable
    Shape ask(AdapterFactory factory) {
        // Omittable is a rule of presence, and has no value of its own to adapt.
        Adapter<?> adapter = site.raw() == Omittable.class ? null : factory.create(this);
        return adapter == null ? null : new CustomShape(adapter, delegate, List.copyOf(used));
    }

    @Override
    public Type type() {
        return site.type().toType();
    }

    @Override
    public Class<?> rawType() {
        return site.raw();
    }

    @Override
    public <A extends Annotation> @Nullable A annotation(Class<A> kind) {
        return site.annotations().find(kind);
    }

    @Override
    public <T> Adapter<T> next() {
        delegate = next.get();
        return late(Slot.plain(site.type(), delegate, site.scope()));
    }

    @Override
    public <T extends @Nullable Object> Adapter<T> argument(int index) {
        return use(site.type().argument(index));
    }

    @Override
    public <T> Adapter<T> adapter(Type type) {
        return use(TypeUse.of(type));
    }

    private <T extends @Nullable Object> Adapter<T> use(TypeUse type) {
        Slot slot = model.part(site.of(type));
        used.add(slot);
        return late(slot);
    }

    @SuppressWarnings("unchecked") // The factory names the type that it expects.
    private <T extends @Nullable Object> Adapter<T> late(Slot slot) {
        return (Adapter<T>) model.linker.lateAdapter(slot);
    }
}
