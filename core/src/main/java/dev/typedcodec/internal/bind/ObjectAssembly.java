package dev.typedcodec.internal.bind;

import dev.typedcodec.internal.model.Call;
import dev.typedcodec.internal.model.Lifecycle;
import dev.typedcodec.internal.model.MapShape;
import dev.typedcodec.internal.model.Member;
import dev.typedcodec.internal.model.Member.Trait;
import dev.typedcodec.internal.model.ObjectShape;
import dev.typedcodec.internal.model.Shapes;
import dev.typedcodec.internal.model.check.Check;
import dev.typedcodec.internal.model.check.Wording;
import dev.typedcodec.internal.text.Printable;
import dev.typedcodec.internal.text.Spelling;
import dev.typedcodec.problem.Code;
import dev.typedcodec.problem.Problem;
import dev.typedcodec.spi.Input;
import dev.typedcodec.spi.Rejection;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Makes an object once its keys have been read: fills what is absent, calls the creator, and checks the whole. */
final class ObjectAssembly {

    private static final int MOST_KEYS_COMPARED = 100;

    private final ObjectShape shape;
    private final MemberAdapter[] members;
    private final Engine engine;

    ObjectAssembly(ObjectShape shape, MemberAdapter[] members, Engine engine) {
        this.shape = shape;
        this.members = members;
        this.engine = engine;
    }

    Object finish(Input in, @Nullable Object[] values, boolean[] seen, @Nullable Findings earlier) {
        Findings findings = earlier;
        for (int i = 0; i < members.length; i++) {
            if (!seen[i]) {
                try {
                    values[i] = absent(in, i, seen, findings);
                } catch (Rejection rejection) {
                    boolean inline = members[i].member().is(Trait.REST);
                    findings = Findings.add(findings, inline ? rejection : rejection.under(keyOf(i)), in);
                }
            }
        }
        if (findings != null && findings.rejection != null) {
            throw findings.rejection;
        }
        try {
            Object made = shape.definition().creator().invoke(values);
            return complete(shape.definition().lifecycle(), made, in);
        } catch (Throwable thrown) {
            throw refused(thrown, in, values);
        }
    }

    /** The same, with a bit for each member that was seen. */
    Object finish(Input in, @Nullable Object[] values, long seen, @Nullable Findings earlier) {
        boolean[] each = new boolean[members.length];
        for (int i = 0; i < each.length; i++) {
            each[i] = (seen >>> i & 1) != 0;
        }
        return finish(in, values, each, earlier);
    }

    /** The problem that an exception from the creator, a check or a hook stands for. */
    Rejection refused(Throwable thrown, Input in, @Nullable Object[] values) {
        Rejection rejection = Failures.of(thrown, in.origin(), values);
        Secrets secrets = new Secrets();
        for (int i = 0; i < members.length; i++) {
            if (Shapes.holdsSecret(members[i].member().slot())) {
                secrets.add(members[i].member().slot(), values[i], engine);
            }
        }
        return secrets.hideIn(rejection);
    }

    /** Applies a type's own constraints, and then its hooks. */
    static Object complete(Lifecycle lifecycle, @Nullable Object made, Input in) throws Throwable {
        if (made == null) {
            throw in.reject(Code.INVALID, "is not valid");
        }
        Rejection found = null;
        for (Check check : lifecycle.checks()) {
            List<Problem> problems = check.test(made);
            found = problems.isEmpty()
                    ? found
                    : Failures.of(problems, in.origin()).after(found, in.limits());
        }
        if (found != null) {
            throw found;
        }
        Object value = made;
        for (Call hook : lifecycle.after()) {
            value = Objects.requireNonNullElse(hook.invoke(value), value);
        }
        return value;
    }

    private @Nullable Object absent(Input in, int index, boolean[] seen, @Nullable Findings findings) {
        MemberAdapter adapter = members[index];
        Member member = adapter.member();
        if (!member.is(Trait.STORED) || (member.group() > 0 && !isGiven(member.group(), seen))) {
            return Member.ABSENT;
        }
        if (member.is(Trait.REST) && member.slot().shape() instanceof MapShape map) {
            return adapter.value().checked(map.finisher().apply(Findings.of(findings).rest), in);
        }
        Object value = adapter.absent(in);
        if (value == MemberAdapter.MISSING) {
            throw in.reject(Code.MISSING, missingMessage(member) + nearMiss(adapter.key(), findings));
        }
        return value;
    }

    private boolean isGiven(int group, boolean[] seen) {
        return IntStream.range(0, members.length)
                .anyMatch(i -> seen[i] && members[i].member().group() == group);
    }

    private String keyOf(int index) {
        return shape.definition().tuple() ? Integer.toString(index) : members[index].key();
    }

    private static String missingMessage(Member member) {
        Wording wording = member.slot().requiredMessage();
        String own = wording == null ? null : wording.messageFor(null);
        return own == null || own.equals("must not be null") ? "is required" : own;
    }

    private static String nearMiss(String key, @Nullable Findings findings) {
        String typo = findings == null
                ? null
                : Spelling.closest(
                        key,
                        findings.unknownKeys.stream()
                                .limit(MOST_KEYS_COMPARED)
                                .filter(given -> given.length() < 2 * key.length() + 4)
                                .toList());
        return typo == null ? "" : "; found " + Printable.quote(typo) + ", did you mean " + Printable.quote(key) + "?";
    }
}
