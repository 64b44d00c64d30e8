package dev.typedcodec.internal.bind;

import dev.typedcodec.internal.bind.tree.ListNode;
import dev.typedcodec.internal.bind.tree.Node;
import dev.typedcodec.internal.bind.tree.ObjectNode;
import dev.typedcodec.internal.bind.tree.ScalarNode;
import dev.typedcodec.internal.bind.tree.TreeInput;
import dev.typedcodec.internal.model.CustomShape;
import dev.typedcodec.internal.model.DefaultValue;
import dev.typedcodec.internal.model.ListShape;
import dev.typedcodec.internal.model.MapShape;
import dev.typedcodec.internal.model.Member;
import dev.typedcodec.internal.model.ObjectShape;
import dev.typedcodec.internal.model.Settings;
import dev.typedcodec.internal.model.Shape;
import dev.typedcodec.internal.model.Shapes;
import dev.typedcodec.internal.model.UnionShape;
import dev.typedcodec.option.Limits;
import dev.typedcodec.problem.DefinitionException;
import dev.typedcodec.spi.Adapter;
import dev.typedcodec.spi.Dialect;
import dev.typedcodec.spi.Rejection;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Gives a member's default. One that cannot be changed is read once; any other is made for each use. */
final class DefaultSource {

    private static final Object UNREAD = new Object();

    private final Member member;
    private final Adapter<@Nullable Object> adapter;
    private final Engine engine;
    private volatile @Nullable Object shared = UNREAD;
    private volatile boolean mutable;

    DefaultSource(Member member, Adapter<@Nullable Object> adapter, Engine engine) {
        this.member = member;
        this.adapter = adapter;
        this.engine = engine;
    }

    static @Nullable Node nodeOf(Member member, Engine engine) {
        Wiring wiring = engine.wiring();
        if (member.defaultValue() instanceof DefaultValue.Text text) {
            return new RelaxedNode(wiring.valueAsText(text.text(), engine.limits()));
        }
        if (!(member.defaultValue() instanceof DefaultValue.Boot boot)) {
            return null;
        }
        List<Node> values = boot.values().stream()
                .map(text -> wiring.literalText(text, engine.limits()))
                .toList();
        Shape shape = member.slot().wireShape();
        if (shape instanceof ListShape && values.size() != 1) {
            return ListNode.of(values, null);
        }
        if (!values.isEmpty()) {
            return wiring.literalText(String.join(",", boot.values()), engine.limits());
        }
        boolean structured = shape instanceof ObjectShape
                || shape instanceof MapShape
                || shape instanceof UnionShape
                || shape instanceof CustomShape;
        return structured && member.slot().nullValue() == null
                ? ObjectNode.of(List.of(), null)
                : ScalarNode.ofNull(null);
    }

    static @Nullable Object read(Adapter<@Nullable Object> adapter, Node node, Engine engine) {
        return adapter.read(TreeInput.refusingUnknownKeys(
                node,
                Dialect.SPARSE,
                Limits.standard().withMaxProblems(engine.limits().maxProblems())));
    }

    @Nullable
    Object get() {
        Object value = shared;
        if (value != UNREAD) {
            return value;
        }
        if (member.defaultValue() instanceof DefaultValue.Supplied supplied) {
            return checked(supplied.supplier().get());
        }
        value = readText();
        if (!mutable && Shapes.isImmutable(member.slot())) {
            shared = value;
        } else {
            mutable = true;
        }
        return value;
    }

    private @Nullable Object readText() {
        try {
            return read(adapter, Objects.requireNonNull(nodeOf(member, engine)), engine);
        } catch (Rejection | DefinitionException unreadable) {
            Settings.DefaultReader spare = engine.settings().spareDefaults;
            if (spare == null) {
                throw unreadable;
            }
            try {
                return spare.defaultOf(member);
            } catch (Rejection | DefinitionException alsoUnreadable) {
                throw unreadable;
            }
        }
    }

    private @Nullable Object checked(@Nullable Object supplied) {
        Object value = supplied == null ? member.slot().nullValue() : supplied;
        Rejection rejection = engine.check(member.slot(), value);
        if (rejection != null) {
            throw rejection;
        }
        return value;
    }
}
