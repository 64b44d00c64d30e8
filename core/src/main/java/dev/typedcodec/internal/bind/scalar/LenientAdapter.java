package dev.typedcodec.internal.bind.scalar;

import dev.typedcodec.internal.bind.tree.ScalarNode;
import dev.typedcodec.internal.bind.tree.TreeInput;
import dev.typedcodec.problem.Origin;
import dev.typedcodec.spi.Adapter;
import dev.typedcodec.spi.Input;
import dev.typedcodec.spi.Kind;
import dev.typedcodec.spi.Output;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Lets a scalar be read from the text of any other scalar, as a text source always does. */
public record LenientAdapter(Adapter<Object> strict) implements Adapter<Object> {

    @Override
    public Object read(Input in) {
        Kind kind = in.peek();
        if (kind != Kind.STRING && kind != Kind.NUMBER && kind != Kind.BOOLEAN) {
            return strict.read(in);
        }
        Supplier<@Nullable Origin> origin = in.bookmark();
        return strict.read(TreeInput.of(new ScalarNode(Kind.TEXT, in.readText(), origin), in));
    }

    @Override
    public void write(Output out, Object value) {
        strict.write(out, value);
    }
}
