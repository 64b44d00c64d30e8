package dev.typedcodec.robustness;

import static dev.typedcodec.problem.Code.TOO_SMALL;
import static dev.typedcodec.suite.Answers.codec;
import static dev.typedcodec.suite.Answers.json;
import static dev.typedcodec.suite.Answers.problem;
import static dev.typedcodec.suite.Answers.problemsOf;
import static org.assertj.core.api.Assertions.assertThat;

import dev.typedcodec.Codecs;
import dev.typedcodec.annotation.Default;
import dev.typedcodec.annotation.OneOf;
import jakarta.validation.constraints.Positive;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class SharedUseTest {

    private static final int THREADS = 8;

    sealed interface Part {
        record Leaf(@Positive int size, @Default("[1]") List<@OneOf({"1", "2"}) Integer> marks) implements Part {}

        record Group(List<Part> parts, @Nullable Machine spare) implements Part {}
    }

    record Machine(
            Map<String, Part> parts,
            @Default("{type: leaf, size: 3}") Part base,
            @Nullable Object extra) {}

    @Test
    void manyThreadsOnFreshCodecsGetRightAnswers() throws Exception {
        Part leaf = new Part.Leaf(3, List.of(1));
        Machine machine =
                new Machine(Map.of("a", new Part.Group(List.of(leaf), new Machine(Map.of(), leaf, null))), leaf, null);
        String input = json("{'parts':{'a':{'parts':[{'size':%d}],'spare':{'parts':{}},'type':'group'}}}");
        String written = codec(Machine.class).toJson(machine);
        ExecutorService pool = Executors.newFixedThreadPool(THREADS);
        try {
            for (int round = 0; round < 25; round++) {
                Codecs codecs = Codecs.builder().build();
                CyclicBarrier start = new CyclicBarrier(THREADS);
                Callable<Void> work = () -> {
                    if (start.await() % 2 == 0) {
                        assertThat(codecs.of(Part.class).fromJson("{\"size\":3}"))
                                .isEqualTo(leaf);
                    }
                    assertThat(codecs.of(Machine.class).fromJson(input.formatted(3)))
                            .isEqualTo(machine);
                    assertThat(codecs.toJson(List.of(machine))).isEqualTo("[" + written + "]");
                    assertThat(problemsOf(() -> codecs.of(Machine.class).fromJson(input.formatted(0))))
                            .containsExactly(problem("/parts/a/parts/0/size", TOO_SMALL));
                    return null;
                };
                for (Future<Void> outcome : pool.invokeAll(Collections.nCopies(THREADS, work))) {
                    outcome.get();
                }
            }
        } finally {
            pool.shutdownNow();
        }
    }
}
