package dev.typedcodec.type;

import java.lang.reflect.AnnotatedParameterizedType;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.Type;
import org.jspecify.annotations.Nullable;

/**
 * Names a generic type, with the annotations on its parts.
 *
 * <pre>{@code
 * Codec<List<@Nullable Run>> runs = codecs.of(new TypeRef<List<@Nullable Run>>() {});
 * }</pre>
 *
 * @param <T> the type
 */
public abstract class TypeRef<T extends @Nullable Object> {

    private final AnnotatedType annotatedType;

    /** Captures the type argument of the subclass. */
    protected TypeRef() {
        if (getClass().getSuperclass() != TypeRef.class
                || !(getClass().getAnnotatedSuperclass() instanceof AnnotatedParameterizedType superclass)) {
            throw new IllegalStateException("Give the type as an argument: new TypeRef<List<Run>>() {}");
        }
        this.annotatedType = superclass.getAnnotatedActualTypeArguments()[0];
    }

    /** The type without its annotations. */
    public final Type type() {
        return annotatedType.getType();
    }

    /** The type with its annotations. */
    public final AnnotatedType annotatedType() {
        return annotatedType;
    }

    @Override
    public final String toString() {
        return annotatedType.toString();
    }
}
