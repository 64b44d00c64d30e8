package dev.typedcodec.internal.model;

import java.util.List;
import java.util.stream.Stream;

/** A type that is read in one way and written in another. */
public record SplitShape(Shape reading, Shape writing) implements Shape {

    @Override
    public List<Slot> slots() {
        return Stream.concat(reading.slots().stream(), writing.slots().stream()).toList();
    }
}
