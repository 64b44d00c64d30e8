package dev.typedcodec.internal.bind;

import dev.typedcodec.internal.bind.tree.NodeOutput;
import dev.typedcodec.internal.bind.tree.OverLimit;
import dev.typedcodec.internal.bind.tree.TreeInput;
import dev.typedcodec.internal.model.Slot;
import dev.typedcodec.spi.Adapter;
import dev.typedcodec.spi.Dialect;
import dev.typedcodec.spi.Input;
import dev.typedcodec.spi.Output;
import dev.typedcodec.spi.Rejection;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Stands around a whole value. It names the place of a cycle, and holds when the limit on depth is beyond the stack.
 *
 * @param compiled serves streams; it is made on its first use, so that start-up does not pay for it
 */
record RootAdapter(Adapter<@Nullable Object> plain, Adapter<@Nullable Object> compiled, Slot slot, Engine engine)
        implements Adapter<@Nullable Object> {

    @Override
    public @Nullable Object read(Input in) {
        try {
            return (in instanceof TreeInput || in.dialect() != Dialect.COMPLETE ? plain : compiled).read(in);
        } catch (Rejection rejection) {
            throw rejection.after(null, in.limits());
        } catch (StackOverflowError e) {
            throw OverLimit.stack();
        }
    }

    @Override
    public void write(Output out, @Nullable Object value) {
        try {
            (out instanceof NodeOutput || out instanceof PlainOutput ? plain : compiled).write(out, value);
        } catch (Rejection rejection) {
            throw rejection.isFatal() ? cycleOr(rejection, value) : rejection;
        } catch (StackOverflowError e) {
            throw cycleOr(OverLimit.stack(), value);
        }
    }

    private Rejection cycleOr(Rejection tooDeep, @Nullable Object value) {
        return Objects.requireNonNullElse(new ValueChecker(engine).findCycle(slot, value), tooDeep);
    }
}
