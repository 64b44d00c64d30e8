package dev.typedcodec.internal.bind.scalar;

import dev.typedcodec.internal.bind.shortcut.ShortcutInput;
import dev.typedcodec.internal.model.EnumShape;
import dev.typedcodec.internal.text.Spelling;
import dev.typedcodec.problem.Code;
import dev.typedcodec.spi.Adapter;
import dev.typedcodec.spi.Input;
import dev.typedcodec.spi.Keys;
import dev.typedcodec.spi.Kind;
import dev.typedcodec.spi.Output;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** An enum, by the scalars that stand for its constants. */
public final class EnumAdapter implements Adapter<Enum<?>> {

    private final EnumShape shape;
    private final EnumShape.Constant[] constants;
    private final Set<Kind> kinds = EnumSet.of(Kind.TEXT);
    private final Map<String, Enum<?>> exact = new HashMap<>();
    private final Map<String, Enum<?>> relaxed = new HashMap<>();
    private final List<String> names;
    private final @Nullable Keys strings;
    private final String expected;

    public EnumAdapter(EnumShape shape) {
        this.shape = shape;
        this.constants = shape.constants().toArray(EnumShape.Constant[]::new);
        this.names = shape.constants().stream().map(EnumShape.Constant::text).toList();
        for (EnumShape.Constant constant : constants) {
            kinds.add(constant.kind());
            exact.putIfAbsent(constant.text(), constant.value());
        }
        shape.constants()
                .forEach(constant -> constant.aliases().forEach(alias -> exact.putIfAbsent(alias, constant.value())));
        shape.constants().forEach(constant -> relaxed.putIfAbsent(relax(constant.text()), constant.value()));
        exact.forEach((name, value) -> relaxed.putIfAbsent(relax(name), value));
        shape.constants()
                .forEach(constant -> relaxed.putIfAbsent(relax(constant.value().name()), constant.value()));
        boolean allStrings = shape.constants().stream().allMatch(constant -> constant.kind() == Kind.STRING);
        this.strings = allStrings ? Keys.of(names.toArray(String[]::new)) : null;
        this.expected = kinds.contains(Kind.STRING)
                ? Spelling.oneOf(names)
                : Spelling.oneOf(names).replace("\"", "");
        if (exact.size() > constants.length) {
            // An alias is a string, whatever its constant is written as.
            kinds.add(Kind.STRING);
        }
    }

    @Override
    public Enum<?> read(Input in) {
        int index = strings == null ? Keys.UNKNOWN : ShortcutInput.readName(in, strings);
        if (index >= 0) {
            return constants[index].value();
        }
        Kind kind = in.peek();
        if (!kinds.contains(kind)) {
            throw in.mismatch(expected);
        }
        return find(in, kind, in.readText());
    }

    @Override
    public void write(Output out, Enum<?> value) {
        EnumShape.Constant constant = constants[value.ordinal()];
        switch (constant.kind()) {
            case NUMBER -> out.writeNumber(constant.text());
            case BOOLEAN -> out.writeBoolean(Boolean.parseBoolean(constant.text()));
            default -> out.writeString(constant.text());
        }
    }

    private Enum<?> find(Input in, Kind kind, String text) {
        Object found = exact.get(text);
        if (found == null && kind == Kind.TEXT) {
            found = relaxed.get(relax(text.strip()));
        }
        if ((found != null ? found : shape.fallback()) instanceof Enum<?> constant) {
            return constant;
        }
        String suggestion = kinds.contains(Kind.STRING) ? Spelling.suggestion(text, names) : "";
        throw in.reject(Code.NOT_ALLOWED, "must be " + expected + suggestion);
    }

    /** A leading minus is a sign, and no separator. */
    private static String relax(String name) {
        return (name.startsWith("-") ? "-" : "") + Spelling.relaxed(name);
    }
}
