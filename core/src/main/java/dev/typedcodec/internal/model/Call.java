package dev.typedcodec.internal.model;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodType;
import org.jspecify.annotations.Nullable;

/** A call into the application's code, such as an accessor or a hook. */
@FunctionalInterface
public interface Call {

    @Nullable
    Object invoke(@Nullable Object argument) throws Throwable;

    /** Calls a handle that takes one argument. One that returns nothing gives {@code null}. */
    static Call of(MethodHandle handle) {
        MethodHandle erased = handle.asType(MethodType.genericMethodType(1));
        return argument -> erased.invokeExact(argument);
    }

    /** Calls it, with a checked exception wrapped. */
    default @Nullable Object apply(@Nullable Object argument) {
        try {
            return invoke(argument);
        } catch (RuntimeException | Error e) {
            throw e;
        } catch (Throwable e) {
            throw new IllegalStateException(e);
        }
    }
}
