package dev.typedcodec.spring.client;

import dev.typedcodec.Codecs;
import dev.typedcodec.internal.format.flat.KeyPath;
import dev.typedcodec.option.Limits;
import dev.typedcodec.problem.Code;
import dev.typedcodec.problem.CodecException;
import dev.typedcodec.problem.Problem;
import dev.typedcodec.spi.Rejection;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.util.Assert;

/**
 * Reads the answer of a server that refused a request back into its problems.
 *
 * <pre>{@code
 * try {
 *     runs.create(run);
 * } catch (RestClientResponseException e) {
 *     List<Problem> problems = ErrorAnswers.problems(e.getResponseBodyAsByteArray());
 * }
 * }</pre>
 */
public final class ErrorAnswers {
    private ErrorAnswers() {}

    /**
     * The problems in a response's body, or none if it is no answer of typed-codec's. A parameter such as {@code
     * items[0].sku} becomes the pointer {@code /items/0/sku}, and a code from a later version becomes {@code invalid}.
     */
    public static List<Problem> problems(byte[] body) {
        try {
            return Codecs.standard().of(Answer.class).fromJson(body).errors().stream()
                    .map(Entry::toProblem)
                    .toList();
        } catch (CodecException | Rejection foreign) {
            return List.of();
        }
    }

    record Answer(List<Entry> errors) {}

    record Entry(@Nullable String pointer, @Nullable String parameter, String code, String detail) {
        Entry {
            Assert.isTrue(pointer != null || parameter != null, "must have a pointer or a parameter");
        }

        Problem toProblem() {
            String place = parameter == null || parameter.isEmpty()
                    ? Objects.requireNonNullElse(pointer, "")
                    : KeyPath.parseOrName(parameter, null, Limits.standard()).toPointer();
            return new Problem(place, Code.fromId(code).orElse(Code.INVALID), detail, null);
        }
    }
}
