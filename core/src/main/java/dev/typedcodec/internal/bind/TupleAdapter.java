package dev.typedcodec.internal.bind;

import dev.typedcodec.internal.model.Member;
import dev.typedcodec.internal.model.Member.Trait;
import dev.typedcodec.problem.Code;
import dev.typedcodec.spi.Adapter;
import dev.typedcodec.spi.Input;
import dev.typedcodec.spi.Output;
import dev.typedcodec.spi.Rejection;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads and writes a record as the list of its members. Members at the end may be absent if they can be. */
final class TupleAdapter implements Adapter<Object> {

    private final ObjectRules rules;
    private final int[] positions;
    private final int fewest;

    TupleAdapter(ObjectRules rules) {
        this.rules = rules;
        List<Member> members = rules.shape.members();
        this.positions = IntStream.range(0, members.size())
                .filter(i -> members.get(i).is(Trait.READ) || members.get(i).is(Trait.WRITTEN))
                .toArray();
        this.fewest = IntStream.range(0, positions.length)
                        .filter(i -> members.get(positions[i]).isRequired())
                        .max()
                        .orElse(-1)
                + 1;
    }

    @Override
    public Object read(Input in) {
        @Nullable Object[] values = new Object[rules.members.length];
        boolean[] filled = new boolean[values.length];
        Findings findings = null;
        int count = 0;
        in.beginList();
        for (; in.nextElement(); count++) {
            if (count >= positions.length || !rules.isReadable(positions[count])) {
                in.skip();
                continue;
            }
            try {
                filled[positions[count]] = true;
                values[positions[count]] =
                        rules.members[positions[count]].value().read(in);
            } catch (Rejection rejection) {
                findings = Findings.add(findings, rejection.under(count), in);
            }
        }
        if (count < fewest || count > positions.length) {
            String length = fewest == positions.length ? Integer.toString(fewest) : fewest + " to " + positions.length;
            Rejection rejection =
                    in.reject(count < fewest ? Code.TOO_SHORT : Code.TOO_LONG, "must have " + length + " elements");
            throw rejection.after(Findings.of(findings).rejection, in.limits());
        }
        return rules.assembly.finish(in, values, filled, findings);
    }

    @Override
    public void write(Output out, Object value) {
        out.beginList();
        for (int i = 0; i < positions.length; i++) {
            MemberAdapter member = rules.members[positions[i]];
            Object held = member.member().is(Trait.WRITTEN) ? member.valueIn(value) : Member.ABSENT;
            try {
                if (held == Member.ABSENT) {
                    out.writeNull();
                } else {
                    member.value().write(out, held);
                }
            } catch (Rejection rejection) {
                throw rejection.under(i);
            }
        }
        out.endList();
    }
}
