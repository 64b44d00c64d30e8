package dev.typedcodec.internal.bind;

import dev.typedcodec.internal.model.ConvertedShape;
import dev.typedcodec.internal.model.Member;
import dev.typedcodec.internal.model.ObjectShape;
import dev.typedcodec.internal.model.Shape;
import dev.typedcodec.internal.model.Slot;
import dev.typedcodec.problem.CodecException;
import dev.typedcodec.spi.Rejection;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Checks the arguments of a record's constructor or of a method, all at once. */
public final class ArgumentChecker {

    private ArgumentChecker() {}

    /** Checks values for the components of a record, in their order, or throws a {@link CodecException}. */
    public static void checkComponents(Binding binding, @Nullable Object[] arguments) {
        Class<?> type = binding.slot().type().raw();
        RecordComponent[] components = type.getRecordComponents();
        if (components == null || components.length != arguments.length) {
            throw new IllegalStateException(
                    "Give one argument for each component of the record " + type.getSimpleName());
        }
        List<Argument> named = new ArrayList<>();
        Shape shape = ValueParts.structureOf(binding.slot().shape());
        for (int i = 0; i < arguments.length; i++) {
            if (shape instanceof ConvertedShape converted) {
                named.add(new Argument(null, converted.wire(), arguments[i]));
            }
            for (Member member : shape instanceof ObjectShape object ? object.members() : List.<Member>of()) {
                if (member.is(Member.Trait.READ)
                        && member.place().equals(type.getSimpleName() + "." + components[i].getName())) {
                    named.add(new Argument(
                            member.is(Member.Trait.REST) ? null : member.key().name(), member.slot(), arguments[i]));
                }
            }
        }
        check(binding.engine(), named);
    }

    /** Throws a {@link CodecException} with the problems of all the arguments, if there are any. */
    public static void check(Engine engine, List<Argument> arguments) {
        Binding.<@Nullable Object>reporting(() -> {
            Rejection found = null;
            for (Argument argument : arguments) {
                Rejection rejection = engine.check(argument.slot, argument.value);
                if (rejection != null) {
                    found = (argument.key == null ? rejection : rejection.under(argument.key))
                            .after(found, engine.limits());
                }
            }
            if (found != null) {
                throw found;
            }
            return null;
        });
    }

    /** A value, and the key under which its problems are reported. */
    public record Argument(
            @Nullable String key, Slot slot, @Nullable Object value) {}
}
