package dev.typedcodec.internal.bind;

import dev.typedcodec.internal.bind.emit.Body;
import dev.typedcodec.internal.bind.emit.Body.Local;
import dev.typedcodec.internal.bind.emit.HiddenClass;
import dev.typedcodec.internal.model.Lifecycle;
import dev.typedcodec.internal.model.Member;
import dev.typedcodec.internal.model.Member.Trait;
import dev.typedcodec.internal.model.ObjectShape;
import dev.typedcodec.internal.model.Tag;
import dev.typedcodec.spi.Adapter;
import dev.typedcodec.spi.Input;
import dev.typedcodec.spi.Key;
import dev.typedcodec.spi.Keys;
import dev.typedcodec.spi.Output;
import dev.typedcodec.spi.Rejection;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodType;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;

/** Makes the adapter of one record or class, which keeps its members in variables on their way to the constructor. */
final class ObjectCompiler {

    /** One bit of a {@code long} says whether a key has been seen, and the tag needs one too. */
    private static final int MOST_MEMBERS = 62;

    private final ObjectAdapter plain;
    private final ObjectRules rules;
    private final ObjectShape.Definition definition;
    private final MemberAdapter[] members;
    private final List<SlotCode> slots;
    private final MethodType boxing;

    private ObjectCompiler(ObjectAdapter plain) {
        this.plain = plain;
        this.rules = plain.rules();
        this.definition = rules.shape.definition();
        this.members = rules.members;
        this.slots = Arrays.stream(members)
                .map(member -> new SlotCode(member.value()))
                .toList();
        this.boxing = MethodType.methodType(
                Object[].class, slots.stream().<Class<?>>map(SlotCode::type).toList());
    }

    static Adapter<?> compile(ObjectAdapter plain) {
        if (plain.rules().members.length > MOST_MEMBERS) {
            return plain;
        }
        ObjectCompiler compiler = new ObjectCompiler(plain);
        HiddenClass compiled =
                CompiledAdapter.subclass(plain.rules().shape.type().toString());
        if (compiler.definition.lifecycle().before().isEmpty()) {
            compiled.method("read", CompiledAdapter.READ, compiler::read);
            compiled.staticMethod("boxed", compiler.boxing, compiler::boxed);
        }
        if (plain.rules().shape.rest() == null) {
            compiled.method("write", CompiledAdapter.WRITE, compiler::write);
        }
        return (CompiledAdapter) compiled.instantiate(Adapter.class, plain);
    }

    private void read(Body body) {
        CompiledAdapter.leaveNodesTo(plain, body);
        Local in = body.parameter(0);
        Local[] values = slots.stream().map(slot -> body.local(slot.type())).toArray(Local[]::new);
        Local seen = body.local(long.class);
        Local findings = body.local(Findings.class);
        Local expected = body.push(rules.keys.size() > members.length ? members.length : 0)
                .keep(int.class);
        Label next = new Label();
        Label end = new Label();
        body.load(in).constant(rules.keys, Keys.class).call(Input.class, "beginObject", Keys.class);

        body.mark(next).load(in).constant(rules.keys, Keys.class).load(expected);
        Local index = body.call(Input.class, "nextKey", Keys.class, int.class).keep(int.class);
        body.load(index).unless(Opcodes.IFGE, () -> {
            body.load(index).push(Keys.END).jump(Opcodes.IF_ICMPEQ, end);
            rules(body).load(in, findings).call(ObjectRules.class, "unknown", Input.class, Findings.class);
            body.store(findings).jump(Opcodes.GOTO, next);
        });
        body.load(seen, index)
                .op(Opcodes.LUSHR)
                .op(Opcodes.L2I)
                .push(1)
                .op(Opcodes.IAND)
                .unless(Opcodes.IFEQ, () -> {
                    rules(body)
                            .load(in, index, findings)
                            .call(ObjectRules.class, "duplicate", Input.class, int.class, Findings.class);
                    body.store(findings).jump(Opcodes.GOTO, next);
                });
        body.load(seen).push(1L).load(index).op(Opcodes.LSHL).op(Opcodes.LOR).store(seen);
        body.attempt(() -> readKey(body, index, values, expected, next), Rejection.class, () -> {
            Local rejection = body.keep(Rejection.class);
            rules(body).load(in, index, rejection, findings);
            body.call(ObjectRules.class, "rejected", Input.class, int.class, Rejection.class, Findings.class);
            body.store(findings).jump(Opcodes.GOTO, next);
        });

        body.mark(end);
        construct(body, values, seen, findings);
        body.constant(rules.assembly, ObjectAssembly.class)
                .load(in)
                .load(values)
                .callOwn("boxed", boxing);
        body.load(seen).push(mask(rules::isReadable)).op(Opcodes.LAND).load(findings);
        body.call(ObjectAssembly.class, "finish", Input.class, Object[].class, long.class, Findings.class)
                .op(Opcodes.ARETURN);
    }

    private void readKey(Body body, Local index, Local[] values, Local expected, Label next) {
        Local in = body.parameter(0);
        Label other = new Label();
        Label[] cases = IntStream.range(0, members.length)
                .mapToObj(i -> rules.isReadable(i) ? new Label() : other)
                .toArray(Label[]::new);
        body.load(index).select(cases, other);
        for (int i = 0; i < members.length; i++) {
            if (cases[i] != other) {
                body.mark(cases[i]).push(i + 1).store(expected);
                slots.get(i).read(body, in);
                body.store(values[i]).jump(Opcodes.GOTO, next);
            }
        }
        body.mark(other)
                .load(index)
                .push(1)
                .op(Opcodes.IADD)
                .push(members.length + 1)
                .op(Opcodes.IREM)
                .store(expected);
        rules(body)
                .load(in, index)
                .call(ObjectRules.class, "readOther", Input.class, int.class)
                .jump(Opcodes.GOTO, next);
    }

    /** Returns the object if nothing is wrong and nothing needs more thought; otherwise runs on into the plain way. */
    private void construct(Body body, Local[] values, Local seen, Local findings) {
        MethodHandle constructor = definition.constructor();
        if (constructor == null || rules.shape.rest() != null) {
            return;
        }
        Local in = body.parameter(0);
        Label plainWay = new Label();
        long needed = mask(i -> members[i].member().is(Trait.STORED) && members[i].mayRefuseAbsence());
        body.load(seen)
                .push(needed & mask(rules::isReadable))
                .op(Opcodes.LAND)
                .push(needed)
                .op(Opcodes.LCMP)
                .jump(Opcodes.IFNE, plainWay);
        body.load(findings).call(Findings.class, "isClean", Findings.class).jump(Opcodes.IFEQ, plainWay);
        for (int i : definition.constructorIndexes()) {
            if ((needed >>> i & 1) == 0 && !members[i].isZeroWhenAbsent()) {
                body.load(seen)
                        .push(rules.isReadable(i) ? 1L << i : 0L)
                        .op(Opcodes.LAND)
                        .push(0L)
                        .op(Opcodes.LCMP);
                body.unless(
                        Opcodes.IFNE,
                        () -> body.constant(members[i], MemberAdapter.class)
                                .load(in)
                                .call(MemberAdapter.class, "absent", Input.class)
                                .unbox(values[i].type())
                                .store(values[i]));
            }
        }
        Local[] arguments =
                definition.constructorIndexes().stream().map(i -> values[i]).toArray(Local[]::new);
        MethodType taking = MethodType.methodType(
                Object.class,
                Arrays.stream(arguments).<Class<?>>map(Local::type).toList());
        body.attempt(
                () -> complete(
                        body, body.invoke(constructor.asType(taking), arguments).keep(Object.class)),
                Throwable.class,
                () -> {
                    Local thrown = body.keep(Throwable.class);
                    body.constant(rules.assembly, ObjectAssembly.class)
                            .load(thrown, in)
                            .load(values)
                            .callOwn("boxed", boxing);
                    body.call(ObjectAssembly.class, "refused", Throwable.class, Input.class, Object[].class)
                            .op(Opcodes.ATHROW);
                });
        body.mark(plainWay);
    }

    private void complete(Body body, Local made) {
        Lifecycle lifecycle = definition.lifecycle();
        Runnable inFull = () -> body.constant(lifecycle, Lifecycle.class)
                .load(made, body.parameter(0))
                .call(ObjectAssembly.class, "complete", Lifecycle.class, Object.class, Input.class)
                .op(Opcodes.ARETURN);
        if (lifecycle.equals(Lifecycle.NONE)) {
            body.load(made).unless(Opcodes.IFNULL, () -> body.load(made).op(Opcodes.ARETURN));
        }
        inFull.run();
    }

    private void boxed(Body body) {
        body.push(members.length).newArray(Object.class);
        for (int i = 0; i < members.length; i++) {
            body.op(Opcodes.DUP)
                    .push(i)
                    .load(body.parameter(i))
                    .box(slots.get(i).type())
                    .op(Opcodes.AASTORE);
        }
        body.op(Opcodes.ARETURN);
    }

    private void write(Body body) {
        Local out = body.parameter(0);
        Local index = body.local(int.class);
        body.load(out).call(Output.class, "beginObject");
        Tag tag = definition.tag();
        if (tag != null && rules.keys.size() > members.length) {
            body.load(out).constant(rules.keys.get(members.length), Key.class).call(Output.class, "key", Key.class);
            body.load(out).push(tag.name()).call(Output.class, "writeString", String.class);
        }
        Runnable writeMembers = () -> {
            IntStream.range(0, members.length).forEach(i -> writeMember(body, i, index));
            body.load(out).call(Output.class, "endObject").op(Opcodes.RETURN);
        };
        body.attempt(
                writeMembers,
                Rejection.class,
                () -> body.constant(rules.keys, Keys.class)
                        .load(index)
                        .call(Keys.class, "get", int.class)
                        .call(Key.class, "name")
                        .call(Rejection.class, "under", String.class)
                        .op(Opcodes.ATHROW));
    }

    private void writeMember(Body body, int i, Local index) {
        Member member = members[i].member();
        MethodHandle getter = member.getter();
        if (!member.is(Trait.WRITTEN) || getter == null) {
            return;
        }
        Local out = body.parameter(0);
        Class<?> type =
                getter.type().returnType() == slots.get(i).type() ? slots.get(i).type() : Object.class;
        body.push(i).store(index);
        Local held = body.invoke(getter.asType(MethodType.methodType(type, Object.class)), body.parameter(1))
                .keep(type);
        Runnable write = () -> {
            body.load(out).constant(member.key(), Key.class).call(Output.class, "key", Key.class);
            slots.get(i).write(body, out, held);
        };
        if (members[i].mayBeLeftOut(type)) {
            body.constant(members[i], MemberAdapter.class).load(held).box(type);
            body.call(MemberAdapter.class, "isLeftOut", Object.class).unless(Opcodes.IFNE, write);
        } else {
            write.run();
        }
    }

    private Body rules(Body body) {
        return body.constant(rules, ObjectRules.class);
    }

    private long mask(IntPredicate wanted) {
        return IntStream.range(0, members.length)
                .filter(wanted)
                .mapToLong(i -> 1L << i)
                .sum();
    }
}
