package dev.typedcodec.spi;

import java.lang.annotation.Annotation;
import java.lang.reflect.Type;
import org.jspecify.annotations.Nullable;

/**
 * Supplies adapters for the types that it recognises. Factories are asked in the order they were added, before the
 * built-in types.
 *
 * <pre>{@code
 * AdapterFactory trimming = request -> request.rawType() == String.class
 *         ? new TrimmingAdapter(request.next())
 *         : null;
 * }</pre>
 */
@FunctionalInterface
public interface AdapterFactory {

    /** An adapter for the requested type, or {@code null} to decline. */
    @Nullable
    Adapter<?> create(Request request);

    /** One use of a type. The adapters that it gives work only once {@link #create} has returned. */
    interface Request {

        /** The type, with its type arguments. */
        Type type();

        /** The type's class. */
        Class<?> rawType();

        /** The annotation of this kind on the member or on this use of the type, if there is one. */
        <A extends Annotation> @Nullable A annotation(Class<A> kind);

        /** The adapter that this type would have if this factory declined. */
        <T> Adapter<T> next();

        /** The adapter of one of the type's arguments, with that argument's nullness and constraints. */
        <T extends @Nullable Object> Adapter<T> argument(int index);

        /** The adapter of another type. */
        <T> Adapter<T> adapter(Type type);
    }
}
