package dev.typedcodec.internal.bind;

import dev.typedcodec.internal.bind.tree.TreeInput;
import dev.typedcodec.internal.bind.tree.ValueNode;
import dev.typedcodec.internal.model.Call;
import dev.typedcodec.internal.model.Member.Trait;
import dev.typedcodec.internal.model.Tag;
import dev.typedcodec.spi.Adapter;
import dev.typedcodec.spi.Input;
import dev.typedcodec.spi.Keys;
import dev.typedcodec.spi.Output;
import dev.typedcodec.spi.Rejection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads and writes a record or a class, and keeps going after a bad member so that the rest are checked too. */
record ObjectAdapter(ObjectRules rules) implements Adapter<Object> {

    @Override
    public Object read(Input source) {
        List<Call> hooks = rules.shape.definition().lifecycle().before();
        Input in = hooks.isEmpty() ? source : RawRewrite.apply(hooks, source, rules);
        in.beginObject(rules.keys);
        return readKeys(in, false);
    }

    /** Whether {@link #readAfterTag} may be used: nothing needs to see the tag again. */
    boolean canResume() {
        return rules.keys.size() > rules.members.length
                && rules.shape.definition().lifecycle().before().isEmpty();
    }

    /** Reads the rest of an object whose first key, the tag, has been consumed. */
    Object readAfterTag(Input in) {
        return readKeys(in, true);
    }

    @Override
    public void write(Output out, Object value) {
        out.beginObject();
        Tag tag = rules.shape.tag();
        if (tag != null && rules.keys.size() > rules.members.length) {
            out.key(rules.keys.get(rules.members.length));
            out.writeString(tag.name());
        }
        for (MemberAdapter member : rules.members) {
            if (member.member().is(Trait.REST) && member.member().is(Trait.WRITTEN)) {
                rules.writeRest(out, member, member.valueIn(value));
            } else if (member.member().is(Trait.WRITTEN)) {
                write(out, member, member.valueIn(value));
            }
        }
        out.endObject();
    }

    private static void write(Output out, MemberAdapter member, @Nullable Object held) {
        if (!member.isLeftOut(held)) {
            try {
                out.key(member.member().key());
                member.value().write(out, held);
            } catch (Rejection rejection) {
                throw rejection.under(member.key());
            }
        }
    }

    private Object readKeys(Input in, boolean afterTag) {
        MemberAdapter[] members = rules.members;
        @Nullable Object[] values = new Object[members.length];
        boolean[] given = new boolean[members.length + 1];
        boolean[] filled = new boolean[members.length];
        given[members.length] = afterTag;
        Findings findings = null;
        int expected = 0;
        for (int index = in.nextKey(rules.keys, 0); index != Keys.END; index = in.nextKey(rules.keys, expected)) {
            if (index == Keys.UNKNOWN) {
                findings = rules.unknown(in, findings);
            } else if (given[index]) {
                findings = rules.duplicate(in, index, findings);
            } else {
                given[index] = true;
                expected = index < members.length ? index + 1 : expected;
                try {
                    if (needsReading(in, index, values, filled)) {
                        values[index] = members[index].value().read(in);
                    }
                } catch (Rejection rejection) {
                    findings = rules.rejected(in, index, rejection, findings);
                }
            }
        }
        return rules.assembly.finish(in, values, filled, findings);
    }

    /** Deals with any value but a member's own, which the caller reads so that this frame is not kept at each level. */
    private boolean needsReading(Input in, int index, @Nullable Object[] values, boolean[] filled) {
        if (index == values.length) {
            rules.readOther(in, index);
        } else if (rules.isReadable(index)) {
            // It counts as given if looking at it ends in a problem.
            filled[index] = true;
            filled[index] = !rules.members[index].isBlank(in);
            return filled[index];
        } else if (in instanceof TreeInput tree && tree.peekNode() instanceof ValueNode kept && kept.isCarried()) {
            filled[index] = true;
            values[index] = kept.value();
        } else {
            rules.readOther(in, index);
        }
        return false;
    }
}
