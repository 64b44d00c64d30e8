package dev.typedcodec.internal.model.read;

import dev.typedcodec.internal.model.Slot;
import dev.typedcodec.internal.text.Printable;
import dev.typedcodec.spi.Rejection;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The texts of a {@code @OneOf} or a {@code @NoneOf}, read by the annotated type on their first use. */
final class ListedValues implements Supplier<List<Object>> {

    private final List<String> texts;
    private final Slot slot;
    private final Linker linker;
    private volatile @Nullable List<Object> values;

    ListedValues(List<String> texts, Slot slot, Linker linker) {
        this.texts = texts;
        this.slot = slot;
        this.linker = linker;
    }

    @Override
    public List<Object> get() {
        List<Object> known = values;
        if (known == null) {
            known = read(new ArrayList<>());
            values = known;
        }
        return known;
    }

    List<String> mistakes() {
        List<String> mistakes = new ArrayList<>();
        read(mistakes);
        return mistakes;
    }

    private List<Object> read(List<String> mistakes) {
        List<Object> read = new ArrayList<>();
        for (String text : texts) {
            try {
                Object value = slot.type().raw() == String.class ? text : linker.readText(slot, text);
                read.add(Objects.requireNonNull(value));
            } catch (Rejection rejection) {
                mistakes.add("the listed value " + Printable.quote(text) + " "
                        + rejection.problems().get(0).message());
            }
        }
        return List.copyOf(read);
    }
}
