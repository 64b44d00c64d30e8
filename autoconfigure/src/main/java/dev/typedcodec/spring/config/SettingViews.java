package dev.typedcodec.spring.config;

import dev.typedcodec.internal.bind.Engine;
import dev.typedcodec.internal.bind.tree.FlawedNode;
import dev.typedcodec.internal.bind.tree.ListNode;
import dev.typedcodec.internal.bind.tree.Node;
import dev.typedcodec.internal.bind.tree.ObjectNode;
import dev.typedcodec.internal.bind.tree.ScalarNode;
import dev.typedcodec.internal.bind.tree.ValueNode;
import dev.typedcodec.internal.format.yaml.ValueText;
import dev.typedcodec.internal.model.AnyShape;
import dev.typedcodec.internal.model.ListShape;
import dev.typedcodec.internal.model.MapShape;
import dev.typedcodec.internal.model.ObjectShape;
import dev.typedcodec.internal.model.Scalar;
import dev.typedcodec.internal.model.ScalarShape;
import dev.typedcodec.internal.model.Shape;
import dev.typedcodec.internal.model.Slot;
import dev.typedcodec.internal.model.TypeUse;
import dev.typedcodec.internal.model.UnionShape;
import dev.typedcodec.internal.overlay.Form;
import dev.typedcodec.problem.Code;
import dev.typedcodec.problem.Origin;
import dev.typedcodec.spi.Dialect;
import dev.typedcodec.spi.Rejection;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Says what the value of a setting means at its place. */
record SettingViews(Engine engine, BootConversions conversions) {

    private static final Set<Scalar> PARSED = EnumSet.range(Scalar.BOOLEAN, Scalar.NUMBER);

    Node of(Setting setting, Slot slot) {
        try {
            return viewOf(lastOf(setting, slot), slot);
        } catch (Rejection rejection) {
            return new FlawedNode(rejection, setting.origin());
        }
    }

    /** Of a repeated option the later one wins, except where Boot can use them all, joined. */
    private static Setting lastOf(Setting setting, Slot slot) {
        if (setting.source().kind() != SourceKind.ARGUMENTS || scalarOf(slot) == Scalar.STRING) {
            return setting;
        }
        List<String> values = setting.source().all().valuesOfOption(setting.name());
        boolean repeated = values.size() > 1 && String.join(",", values).equals(setting.written());
        boolean joins = Form.of(slot) == Form.OPEN
                || (Form.of(slot) == Form.LIST && values.stream().noneMatch(value -> value.startsWith("[")));
        return repeated && !joins ? setting.with(values.get(values.size() - 1)) : setting;
    }

    private Node viewOf(Setting setting, Slot slot) {
        Object value = setting.value();
        Origin origin = setting.origin();
        if (value instanceof Map<?, ?> map) {
            List<Node.Entry> entries = new ArrayList<>();
            map.forEach((key, part) -> entries.add(new Node.Entry(String.valueOf(key), partOf(setting, part))));
            return ObjectNode.of(entries, origin);
        }
        if (value instanceof Collection<?> || value instanceof Object[]) {
            // A list of scalars is read as it stands, so its elements cannot wait for their place.
            Slot element = slot.wireShape() instanceof ListShape list ? list.element() : Form.UNTYPED;
            return ListNode.of(
                    ListShape.elementsOf(value).stream()
                            .map(part -> setting.source().viewOf(partOf(setting, part), element))
                            .toList(),
                    origin);
        }
        Class<?> type = slot.type().boxed();
        if (!(value instanceof CharSequence)
                && type.isInstance(value)
                && (type == Object.class || !(value instanceof Number))) {
            return ValueNode.carried(value, () -> textNode(setting, value.toString()), origin);
        }
        String text = textOf(setting, slot);
        if (text.isEmpty()) {
            return emptyAt(setting, slot);
        }
        TypeUse use = slot.type();
        if (Form.of(slot) != Form.SCALAR
                && Form.of(slot) != Form.OPEN
                && conversions.takesWhole(use.toType(), use.annotations()::find)) {
            Object whole = conversions.convert(text, use.toType(), use.annotations()::find, origin);
            return ValueNode.carried(whole, () -> engine.toNode(slot, whole), origin);
        }
        return textNode(setting, text);
    }

    private static String textOf(Setting setting, Slot slot) {
        Object value = setting.value();
        Scalar scalar = scalarOf(slot);
        boolean exact = scalar == Scalar.DECIMAL && value instanceof Double;
        if ((PARSED.contains(scalar) && !exact) || slot.wireShape() instanceof AnyShape) {
            return Sources.textOf(value);
        }
        if (value instanceof String text && scalar != Scalar.STRING && scalar != Scalar.CHARS) {
            return text;
        }
        String typed = setting.typed();
        if (typed == null && (scalar == Scalar.STRING || scalar == Scalar.CHARS)) {
            throw Rejection.of(Code.TYPE, "was read as a number or a boolean; put it in quotes", setting.origin());
        }
        return typed == null || (exact && !typed.matches("[-+\\d.eE]+")) ? value.toString() : typed;
    }

    private Node emptyAt(Setting setting, Slot slot) {
        Shape shape = slot.wireShape();
        Scalar scalar = scalarOf(slot);
        if (scalar == Scalar.BOOLEAN && setting.source().kind() == SourceKind.ARGUMENTS) {
            return textNode(setting, "true");
        }
        boolean canBeEmpty = shape instanceof ObjectShape object
                ? !slot.nullable() || object.canBeAbsentIn(Dialect.SPARSE)
                : Form.of(slot) == Form.OPEN
                        || shape instanceof ListShape
                        || shape instanceof MapShape
                        || (shape instanceof UnionShape && !slot.nullable())
                        || scalar == Scalar.STRING
                        || scalar == Scalar.CHARS
                        || scalar == Scalar.BYTES;
        return canBeEmpty ? textNode(setting, "") : ScalarNode.ofNull(setting.origin());
    }

    private Node textNode(Setting setting, String text) {
        return new SettingText(setting, ValueText.literal(text, setting.origin(), engine.limits()));
    }

    private static Node partOf(Setting whole, @Nullable Object part) {
        return part == null ? ScalarNode.ofNull(whole.origin()) : whole.with(part);
    }

    private static @Nullable Scalar scalarOf(Slot slot) {
        return slot.wireShape() instanceof ScalarShape shape ? shape.scalar() : null;
    }
}
