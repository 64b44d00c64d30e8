package dev.typedcodec.internal.bind;

import dev.typedcodec.internal.model.ListShape;
import dev.typedcodec.internal.model.Slot;
import dev.typedcodec.internal.model.check.BothChecks;
import dev.typedcodec.internal.model.check.Check;
import dev.typedcodec.internal.model.check.SizeCheck;
import dev.typedcodec.problem.Problem;
import dev.typedcodec.spi.Adapter;
import dev.typedcodec.spi.Input;
import dev.typedcodec.spi.Output;
import dev.typedcodec.spi.Rejection;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads and writes a collection or an array, and keeps going after a bad element so that the rest are checked too.
 *
 * @param size the bounds on the list's size, which can be checked even where elements are bad
 */
record ListAdapter(
        ListShape shape, SlotAdapter element, @Nullable Check size) implements Adapter<Object> {

    static ListAdapter of(ListShape shape, SlotAdapter element, Slot slot) {
        List<Check> sizes = slot.checks().stream()
                .filter(check -> check instanceof SizeCheck && !shape.unique())
                .toList();
        return new ListAdapter(shape, element, BothChecks.all(sizes));
    }

    @Override
    public Object read(Input in) {
        List<@Nullable Object> elements = new ArrayList<>();
        in.beginList();
        try {
            while (in.nextElement()) {
                elements.add(element.read(in));
            }
        } catch (Rejection rejection) {
            throw readRest(in, elements.size(), rejection);
        }
        return finish(elements, in);
    }

    Object empty(Input in) {
        return finish(Collections.emptyList(), in);
    }

    Object finish(List<@Nullable Object> elements, Input in) {
        try {
            return shape.finisher().apply(elements);
        } catch (IllegalArgumentException e) {
            throw Failures.of(e, in.origin());
        }
    }

    /** Reads on after the element at this index was refused, and gives all the problems. */
    Rejection readRest(Input in, int index, Rejection first) {
        Rejection found = first.under(index).after(null, in.limits());
        int count = index + 1;
        for (; in.nextElement(); count++) {
            try {
                element.read(in);
            } catch (Rejection rejection) {
                found = rejection.under(count).after(found, in.limits());
            }
        }
        List<Problem> problems = size == null ? List.of() : size.test(Collections.nCopies(count, ""));
        return problems.isEmpty() ? found : Failures.of(problems, in.origin()).after(found, in.limits());
    }

    @Override
    public void write(Output out, Object value) {
        out.beginList();
        int index = 0;
        try {
            for (Object held : value instanceof Iterable<?> iterable ? iterable : ListShape.elementsOf(value)) {
                element.write(out, held);
                index++;
            }
        } catch (Rejection rejection) {
            throw rejection.under(index);
        }
        out.endList();
    }
}
