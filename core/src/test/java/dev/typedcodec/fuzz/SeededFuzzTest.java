package dev.typedcodec.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.ByteArrayOutputStream;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A short and repeatable run of each target. {@code ./run-fuzzer} gives one to Jazzer for as long as is wanted. */
class SeededFuzzTest {

    @ParameterizedTest
    @EnumSource
    void holdsOnMutatedSeeds(Target target) {
        Random random = new Random(8);
        for (int round = 0; round < Integer.getInteger("rounds", 600); round++) {
            byte[] input = mutated(target, random, round % 4);
            assertThatCode(() -> target.check.accept(input))
                    .as(() -> new String(input, UTF_8))
                    .doesNotThrowAnyException();
        }
    }

    /** Each change replaces a few bytes with a random one, or with a piece of a seed. */
    private static byte[] mutated(Target target, Random random, int changes) {
        byte[] input = seed(target, random);
        for (int i = 0; i < changes; i++) {
            int start = random.nextInt(input.length + 1);
            int end = Math.min(input.length, start + random.nextInt(3));
            ByteArrayOutputStream changed = new ByteArrayOutputStream();
            changed.write(input, 0, start);
            if (random.nextInt(3) == 0) {
                changed.write(random.nextInt(random.nextBoolean() ? 128 : 256));
            } else {
                byte[] other = seed(target, random);
                int from = random.nextInt(other.length);
                changed.write(other, from, Math.min(other.length - from, random.nextInt(1 << random.nextInt(5))));
            }
            changed.write(input, end, input.length - end);
            input = changed.toByteArray();
        }
        return input;
    }

    private static byte[] seed(Target target, Random random) {
        return target.seeds.get(random.nextInt(target.seeds.size())).getBytes(UTF_8);
    }
}
