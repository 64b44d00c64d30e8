package dev.typedcodec.internal.bind;

import dev.typedcodec.internal.bind.scalar.NumberAdapter;
import dev.typedcodec.internal.bind.tree.OverLimit;
import dev.typedcodec.option.Limits;
import dev.typedcodec.spi.Output;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Collects what is written into plain maps, lists and scalars, which share nothing with the value. */
public final class PlainOutput implements Output {

    private final Limits limits;
    private final Deque<BiConsumer<String, @Nullable Object>> open = new ArrayDeque<>();
    private String key = "";
    private @Nullable Object root;

    public PlainOutput(Limits limits) {
        this.limits = limits;
    }

    public @Nullable Object root() {
        return root;
    }

    @Override
    public void beginObject() {
        Map<String, @Nullable Object> map = new LinkedHashMap<>();
        begin(map, map::put);
    }

    @Override
    public void key(String name) {
        key = name;
    }

    @Override
    public void endObject() {
        open.pop();
    }

    @Override
    public void beginList() {
        List<@Nullable Object> list = new ArrayList<>();
        begin(list, (name, value) -> list.add(value));
    }

    @Override
    public void endList() {
        open.pop();
    }

    @Override
    public void writeNull() {
        add(null);
    }

    @Override
    public void writeString(String value) {
        add(value);
    }

    @Override
    public void writeBoolean(boolean value) {
        add(value);
    }

    @Override
    public void writeNumber(String literal) {
        add(NumberAdapter.narrow(new BigDecimal(literal)));
    }

    @Override
    public void writeInt(int value) {
        add(value);
    }

    @Override
    public void writeLong(long value) {
        add(value);
    }

    @Override
    public void writeDouble(double value) {
        add(value);
    }

    @Override
    public void writeFloat(float value) {
        add(value);
    }

    @Override
    public void writeBigDecimal(BigDecimal value) {
        add(value);
    }

    @Override
    public void writeBigInteger(BigInteger value) {
        add(value);
    }

    private void begin(Object container, BiConsumer<String, @Nullable Object> parts) {
        if (open.size() >= limits.maxDepth()) {
            throw OverLimit.depth(limits, null);
        }
        add(container);
        open.push(parts);
    }

    private void add(@Nullable Object value) {
        if (open.isEmpty()) {
            root = value;
        } else {
            open.element().accept(key, value);
        }
    }
}
