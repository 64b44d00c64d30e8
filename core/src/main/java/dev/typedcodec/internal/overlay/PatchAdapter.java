package dev.typedcodec.internal.overlay;

import dev.typedcodec.internal.bind.Engine;
import dev.typedcodec.internal.bind.tree.Node;
import dev.typedcodec.internal.bind.tree.NodeOutput;
import dev.typedcodec.internal.bind.tree.Nodes;
import dev.typedcodec.internal.bind.tree.TreeInput;
import dev.typedcodec.internal.bind.tree.ValueCount;
import dev.typedcodec.internal.model.PatchShape;
import dev.typedcodec.problem.Code;
import dev.typedcodec.spi.Adapter;
import dev.typedcodec.spi.Dialect;
import dev.typedcodec.spi.Input;
import dev.typedcodec.spi.Output;
import dev.typedcodec.spi.Rejection;
import dev.typedcodec.type.Patch;

/** Reads and writes a {@link Patch}. What is wrong with one shows when it is applied. */
public record PatchAdapter(Engine engine, PatchShape shape) implements Adapter<Patch<?>> {

    @Override
    public Patch<?> read(Input in) {
        Node document;
        if (in instanceof TreeInput tree) {
            document = tree.peekNode();
        } else {
            // A stream's bookmarks point into its buffer, which the patch outlives.
            NodeOutput copy = new NodeOutput(in.limits());
            Nodes.copy(TreeInput.of(Nodes.buffer(in, ValueCount.ofPatchesIn(in)), in), copy);
            document = copy.root();
        }
        Dialect dialect = in.dialect() == Dialect.COMPLETE ? Dialect.COMPLETE : Dialect.SPARSE;
        return new MergePatch<>(new Overlay(engine, shape.target(), dialect), document);
    }

    @Override
    public void write(Output out, Patch<?> patch) {
        if (!(patch instanceof MergePatch<?> own)) {
            throw Rejection.of(Code.TYPE, "must be a patch that a codec has read or made", null);
        }
        own.writeTo(out);
    }
}
