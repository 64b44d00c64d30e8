package dev.typedcodec.robustness;

import static dev.typedcodec.problem.Code.LIMIT;
import static dev.typedcodec.suite.Answers.problem;
import static dev.typedcodec.suite.Answers.problemsOf;
import static org.assertj.core.api.Assertions.assertThat;

import dev.typedcodec.Codec;
import dev.typedcodec.Codecs;
import dev.typedcodec.Format;
import dev.typedcodec.option.Limits;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The limit on depth may allow more than a thread's stack holds. */
class SmallStackTest {

    private static final int LEVELS = 50_000;

    record Nest(Optional<Nest> next) {}

    private final Codec<Nest> nests = Codecs.builder()
            .limits(Limits.standard().withMaxDepth(2 * LEVELS))
            .build()
            .of(Nest.class);

    @ParameterizedTest
    @EnumSource(names = {"JSON", "YAML", "XML"})
    void aDocumentThatOutgrowsTheStackIsAProblem(Format format) throws Exception {
        String document = format == Format.XML
                ? "<next>".repeat(LEVELS) + "</next>".repeat(LEVELS)
                : "{\"next\": ".repeat(LEVELS) + "null" + "}".repeat(LEVELS);

        assertThat(onSmallStack(() -> problemsOf(() -> nests.read(format, document))))
                .containsExactly(problem("", LIMIT));
    }

    @Test
    void soIsAMap() throws Exception {
        Map<String, ?> map = Map.of();
        for (int i = 0; i < LEVELS; i++) {
            map = Map.of("next", map);
        }
        Map<String, ?> deep = map;

        assertThat(onSmallStack(() -> problemsOf(() -> nests.fromMap(deep)))).containsExactly(problem("", LIMIT));
    }

    @Test
    void validatingTakesNoStack() throws Exception {
        Nest nest = new Nest(Optional.empty());
        for (int i = 0; i < LEVELS; i++) {
            nest = new Nest(Optional.of(nest));
        }
        Nest deep = nest;

        assertThat(onSmallStack(() -> nests.validate(deep))).isEmpty();
    }

    private static <T> T onSmallStack(Callable<T> work) throws Exception {
        FutureTask<T> task = new FutureTask<>(work);
        new Thread(null, task, "small-stack", 256 * 1024).start();
        return task.get();
    }
}
