package dev.typedcodec.internal.bind;

import dev.typedcodec.internal.bind.scalar.NumberAdapter;
import dev.typedcodec.internal.bind.tree.Nodes;
import dev.typedcodec.problem.Code;
import dev.typedcodec.spi.Input;
import dev.typedcodec.spi.Rejection;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads a value as plain maps, lists, strings, booleans and exact numbers. */
public final class PlainValues {

    private PlainValues() {}

    public static @Nullable Object read(Input in) {
        return read(in, PlainValues::read);
    }

    /** Reads one level, and gives the values inside it to {@code inner}. */
    static @Nullable Object read(Input source, Function<Input, @Nullable Object> inner) {
        Input in = Nodes.resolved(source);
        return switch (in.peek()) {
            case OBJECT -> readMap(in, inner);
            case LIST -> readList(in, inner);
            case NUMBER -> NumberAdapter.INSTANCE.read(in);
            case BOOLEAN -> in.readBoolean();
            case BYTES -> in.readBytes();
            case STRING, TEXT -> in.readString();
            case NULL -> {
                in.readNull();
                yield null;
            }
        };
    }

    private static Map<String, @Nullable Object> readMap(Input in, Function<Input, @Nullable Object> inner) {
        Map<String, @Nullable Object> map = new LinkedHashMap<>();
        Rejection found = null;
        in.beginObject();
        for (String key = in.nextKey(); key != null; key = in.nextKey()) {
            try {
                if (map.containsKey(key)) {
                    throw ObjectRules.refuse(in, Code.DUPLICATE_KEY, MapAdapter.DUPLICATE);
                }
                map.put(key, inner.apply(in));
            } catch (Rejection rejection) {
                found = rejection.under(key).after(found, in.limits());
            }
        }
        if (found != null) {
            throw found;
        }
        return map;
    }

    private static List<@Nullable Object> readList(Input in, Function<Input, @Nullable Object> inner) {
        List<@Nullable Object> list = new ArrayList<>();
        Rejection found = null;
        in.beginList();
        for (int index = 0; in.nextElement(); index++) {
            try {
                list.add(inner.apply(in));
            } catch (Rejection rejection) {
                found = rejection.under(index).after(found, in.limits());
            }
        }
        if (found != null) {
            throw found;
        }
        return list;
    }
}
