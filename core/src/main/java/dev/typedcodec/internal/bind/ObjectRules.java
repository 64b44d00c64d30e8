package dev.typedcodec.internal.bind;

import dev.typedcodec.internal.bind.shortcut.ShortcutInput;
import dev.typedcodec.internal.bind.tree.TreeInput;
import dev.typedcodec.internal.model.Member;
import dev.typedcodec.internal.model.Member.Trait;
import dev.typedcodec.internal.model.ObjectShape;
import dev.typedcodec.internal.model.Tag;
import dev.typedcodec.internal.text.Printable;
import dev.typedcodec.internal.text.Spelling;
import dev.typedcodec.option.UnknownKeys;
import dev.typedcodec.problem.Code;
import dev.typedcodec.spi.Input;
import dev.typedcodec.spi.Keys;
import dev.typedcodec.spi.Kind;
import dev.typedcodec.spi.Output;
import dev.typedcodec.spi.Rejection;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What becomes of the keys of an object that are not simply a member's: unknown ones, repeated ones, and the tag. */
final class ObjectRules {

    final ObjectShape shape;
    final Keys keys;
    final MemberAdapter[] members;
    final ObjectAssembly assembly;
    final Engine engine;

    private final @Nullable MapAdapter rest;
    private final List<String> readableKeys;
    private final @Nullable Tag tag;
    private final int tagIndex;
    private final Keys tagNames;

    ObjectRules(ObjectShape shape, AdapterBuilder adapters) {
        this.shape = shape;
        this.keys = shape.keys();
        this.tag = shape.tag();
        this.tagIndex = tag == null ? Keys.UNKNOWN : keys.indexOf(tag.key());
        this.tagNames = tag == null ? Keys.of() : Keys.of(tag.name());
        this.engine = adapters.engine();
        this.members = shape.members().stream()
                .map(member -> MemberAdapter.of(member, adapters))
                .toArray(MemberAdapter[]::new);
        this.assembly = new ObjectAssembly(shape, members, engine);
        this.rest = Arrays.stream(members)
                .filter(member ->
                        member.member().is(Trait.REST) && member.member().is(Trait.READ))
                .map(member -> member.value().adapter() instanceof MapAdapter map ? map : null)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
        this.readableKeys = IntStream.range(0, keys.size())
                .filter(index -> index >= members.length || isReadable(index))
                .mapToObj(index -> keys.get(index).name())
                .toList();
    }

    /** Whether input may give the member with this index under its key. */
    boolean isReadable(int index) {
        Member member = members[index].member();
        return member.is(Trait.READ) && !member.is(Trait.REST);
    }

    Findings unknown(Input in, @Nullable Findings earlier) {
        String key = in.unknownKey();
        Findings findings = Findings.of(earlier);
        if (findings.repeats(key)) {
            return Findings.add(
                    findings,
                    refuse(in, Code.DUPLICATE_KEY, MapAdapter.DUPLICATE).under(key),
                    in);
        }
        boolean ignored = shape.definition().ignoredKeys().test(key);
        if (rest != null && !ignored) {
            Rejection rejection = rest.readEntry(in, key, findings.rest, findings.restGuard);
            return rejection == null ? findings : Findings.add(findings, rejection, in);
        }
        if (refusesKeys(in, ignored)) {
            String message = "unknown key" + Spelling.suggestion(key, readableKeys);
            return Findings.add(findings, refuse(in, Code.UNKNOWN_KEY, message).under(key), in);
        }
        in.skip();
        return findings;
    }

    Findings duplicate(Input in, int index, @Nullable Findings earlier) {
        return rejected(in, index, refuse(in, Code.DUPLICATE_KEY, MapAdapter.DUPLICATE), earlier);
    }

    Findings rejected(Input in, int index, Rejection rejection, @Nullable Findings earlier) {
        return Findings.add(earlier, rejection.under(keys.get(index).name()), in);
    }

    /** Consumes the value of a known key that fills no member: the tag's, or one that input may not set. */
    void readOther(Input in, int index) {
        if (tag != null && index == tagIndex) {
            if (ShortcutInput.readName(in, tagNames) < 0) {
                readTag(in, tag);
            }
            return;
        }
        if (refusesKeys(in, members[index].member().is(Trait.IGNORED))) {
            throw refuse(in, Code.UNKNOWN_KEY, "is read-only");
        }
        in.skip();
    }

    /** Consumes the tag, which must name this variant. */
    private static void readTag(Input in, Tag tag) {
        Kind kind = in.peek();
        if (kind == Kind.OBJECT || kind == Kind.LIST || kind == Kind.NULL) {
            throw in.mismatch(Printable.quote(tag.name()));
        }
        if (!Tag.matches(tag.names(), in.readText(), kind == Kind.TEXT)) {
            throw in.reject(Code.UNKNOWN_VARIANT, "must be " + Printable.quote(tag.name()));
        }
    }

    /** Writes the entries of the member that holds the other keys, as the object's own. */
    void writeRest(Output out, MemberAdapter member, @Nullable Object entries) {
        if (entries instanceof Map<?, ?> map && member.value().adapter() instanceof MapAdapter adapter) {
            adapter.writeEntries(out, map, key -> keys.indexOf(key) != Keys.UNKNOWN);
        }
    }

    private boolean refusesKeys(Input in, boolean ignored) {
        return (in instanceof TreeInput tree && tree.refusesUnknownKeys())
                || (!ignored && shape.definition().unknownKeys() == UnknownKeys.REJECT);
    }

    /** Consumes the next value, and gives a problem that is placed at its start. */
    static Rejection refuse(Input in, Code code, String message) {
        in.peek();
        Rejection rejection = in.reject(code, message);
        in.skip();
        return rejection;
    }
}
