package dev.typedcodec.internal.bind;

import dev.typedcodec.internal.bind.tree.Node;
import dev.typedcodec.internal.bind.tree.Nodes;
import dev.typedcodec.internal.bind.tree.ScalarNode;
import dev.typedcodec.internal.bind.tree.TreeInput;
import dev.typedcodec.spi.Adapter;
import dev.typedcodec.spi.Input;
import dev.typedcodec.spi.Output;

/**
 * Gives the application's adapter an input of its own, so that wherever it stops, reading can go on after its value, and
 * an output that takes exactly one value.
 */
record GuardedAdapter(Adapter<Object> adapter) implements Adapter<Object> {

    @Override
    public Object read(Input in) {
        Node node = Nodes.buffer(in);
        try {
            return adapter.read(TreeInput.of(node, in));
        } catch (RuntimeException thrown) {
            boolean scalar = node instanceof ScalarNode;
            throw Failures.of(thrown, node.origin(), scalar ? node.text() : null);
        }
    }

    @Override
    public void write(Output out, Object value) {
        OneValueOutput.write(adapter, value, out);
    }
}
