package dev.typedcodec.internal.bind;

import dev.typedcodec.internal.bind.tree.Node;
import dev.typedcodec.internal.model.PatchShape;
import dev.typedcodec.option.Limits;
import dev.typedcodec.spi.Adapter;
import dev.typedcodec.spi.Input;
import dev.typedcodec.spi.Output;

/** What binding needs from the layers above it. */
public interface Wiring {

    /** A value as text, with a bare {@code null} and quotes read. */
    Node valueAsText(String text, Limits limits);

    /** A value as text, with a scalar taken as it is. */
    Node literalText(String text, Limits limits);

    byte[] toJson(Input input);

    void fromJson(byte[] json, Output output);

    Adapter<?> patchAdapter(Engine engine, PatchShape shape);
}
