package dev.typedcodec.internal.format.json;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.typedcodec.internal.bind.shortcut.ShortcutInput;
import dev.typedcodec.internal.bind.tree.Nodes;
import dev.typedcodec.internal.bind.tree.TreeInput;
import dev.typedcodec.internal.format.Documents;
import dev.typedcodec.internal.format.Source;
import dev.typedcodec.option.JsonEngine;
import dev.typedcodec.option.Limits;
import dev.typedcodec.spi.Input;
import dev.typedcodec.spi.Keys;
import dev.typedcodec.spi.Kind;
import dev.typedcodec.spi.Rejection;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

/** Both engines, and a buffered copy that has no fast paths at all, are read in the same random way and compared. */
class JsonEnginesAgreeTest {

    private static final int ROUNDS = Integer.getInteger("rounds", 4000);
    private static final Documents BUILTIN = Documents.of(JsonFormats.of(JsonEngine.BUILTIN));
    private static final Documents JACKSON = Documents.of(JsonFormats.of(JsonEngine.JACKSON));
    private static final Keys KEYS = Keys.of(RandomJson.KEYS.toArray(String[]::new));
    private static final Limits TIGHT = Limits.standard().withMaxDepth(2).withMaxNumberLength(9);

    private static final List<Function<Input, Object>> SCALARS = List.of(
            Input::readInt,
            Input::readLong,
            Input::readDouble,
            Input::readFloat,
            Input::readBigDecimal,
            Input::readBigInteger,
            Input::readBoolean,
            Input::readString,
            input -> new StringBuilder(ShortcutInput.readChars(input)).toString(),
            input -> input.readNull() ? "null" : input.readString(),
            Documents::skip);

    @Test
    void onSoundAndBrokenDocuments() {
        RandomJson json = new RandomJson(new Random(1));
        for (int round = 0; round < ROUNDS; round++) {
            byte[] bytes = json.document().getBytes(UTF_8);
            assertThat(BUILTIN.problems(Source.of(bytes), Documents::skip)).isEmpty();
            assertAgreement(bytes, Limits.standard(), round);
            assertAgreement(bytes, TIGHT, round);
            assertAgreement(json.mutated(bytes), Limits.standard(), round);
            assertAgreement(json.mutated(bytes), Limits.standard(), round);
        }
    }

    @Test
    void whereverTheInputIsCutOff() {
        RandomJson json = new RandomJson(new Random(2));
        for (int round = 0; round < ROUNDS / 100; round++) {
            byte[] bytes = json.document().getBytes(UTF_8);
            for (int length = 0; length < bytes.length; length++) {
                assertAgreement(Arrays.copyOf(bytes, length), Limits.standard(), round);
            }
        }
    }

    @Test
    void onNumbersOfEveryShape() {
        RandomJson json = new RandomJson(new Random(3));
        for (int round = 0; round < 3 * ROUNDS; round++) {
            byte[] bytes = json.number().getBytes(UTF_8);
            for (Function<Input, Object> scalar : SCALARS.subList(0, 5)) {
                assertThat(outcome(BUILTIN, bytes, scalar))
                        .as(() -> new String(bytes, UTF_8))
                        .isEqualTo(outcome(JACKSON, bytes, input -> scalar.apply(buffered(input))));
            }
        }
    }

    private static void assertAgreement(byte[] bytes, Limits limits, long seed) {
        Function<Input, Object> reading = input -> transcript(input, new Random(seed), new ArrayList<>());
        List<Object> outcomes = List.of(
                outcome(BUILTIN.within(limits), bytes, reading),
                outcome(JACKSON.within(limits), bytes, reading),
                outcome(BUILTIN.within(limits), bytes, input -> reading.apply(buffered(input))));

        assertThat(outcomes).as(() -> new String(bytes, UTF_8)).containsOnly(outcomes.get(0));
    }

    private static Input buffered(Input input) {
        return TreeInput.of(Nodes.buffer(input), input);
    }

    private static Object outcome(Documents engine, byte[] bytes, Function<Input, Object> reading) {
        try {
            return engine.read(Source.of(bytes), reading);
        } catch (Rejection rejection) {
            return rejection.problems();
        }
    }

    private static List<Object> transcript(Input input, Random random, List<Object> seen) {
        seen.add(input.origin());
        Kind kind = random.nextInt(6) == 0 ? Kind.values()[random.nextInt(3)] : input.peek();
        try {
            if (kind == Kind.OBJECT) {
                input.beginObject(KEYS);
                for (int key; (key = input.nextKey(KEYS, random.nextInt(KEYS.size() + 1))) != Keys.END; ) {
                    seen.add(key == Keys.UNKNOWN ? input.unknownKey() : key);
                    transcript(input, random, seen);
                }
            } else if (kind == Kind.LIST) {
                input.beginList();
                while (input.nextElement()) {
                    transcript(input, random, seen);
                }
            } else {
                seen.add(SCALARS.get(random.nextInt(SCALARS.size())).apply(input));
            }
        } catch (Rejection rejection) {
            seen.add(rejection.after(null, input.limits()).problems());
        }
        seen.add(input.bookmark().get());
        return seen;
    }
}
