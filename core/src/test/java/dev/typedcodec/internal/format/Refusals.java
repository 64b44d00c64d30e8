package dev.typedcodec.internal.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.typedcodec.problem.CodecException;
import dev.typedcodec.problem.Problem;
import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;

/** The problems of a call that must fail. */
public final class Refusals {

    private Refusals() {}

    public static List<Problem> problemsOf(ThrowingCallable call) {
        CodecException refusal = catchThrowableOfType(CodecException.class, call);
        assertThat(refusal).as("the refusal").isNotNull();
        return refusal.problems();
    }

    /** Each problem's pointer and code, such as {@code /ids/1 type}. */
    public static List<String> placesOf(ThrowingCallable call) {
        return problemsOf(call).stream()
                .map(problem -> (problem.pointer() + " " + problem.code()).strip())
                .toList();
    }
}
