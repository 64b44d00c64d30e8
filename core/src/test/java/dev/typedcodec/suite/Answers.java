package dev.typedcodec.suite;

import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.typedcodec.Codec;
import dev.typedcodec.Codecs;
import dev.typedcodec.problem.Code;
import dev.typedcodec.problem.CodecException;
import dev.typedcodec.problem.DefinitionException;
import dev.typedcodec.problem.Problem;
import dev.typedcodec.type.TypeRef;
import java.util.List;

/** Puts what a codec answers in a form that a test can compare whole. */
public final class Answers {

    private Answers() {}

    /** A problem without its wording. */
    public record Found(String pointer, Code code) {}

    public static Found problem(String pointer, Code code) {
        return new Found(pointer, code);
    }

    public static List<Found> problemsOf(Runnable work) {
        return problemsOf(refusalOf(work).problems());
    }

    public static List<Found> problemsOf(List<Problem> problems) {
        return problems.stream().map(one -> problem(one.pointer(), one.code())).toList();
    }

    /** Each problem as {@code pointer: message}. */
    public static List<String> messagesOf(Runnable work) {
        return refusalOf(work).problems().stream()
                .map(one -> one.pointer() + ": " + one.message())
                .toList();
    }

    public static List<String> mistakesOf(Class<?> type) {
        return assertThatExceptionOfType(DefinitionException.class)
                .isThrownBy(() -> codec(type))
                .actual()
                .mistakes();
    }

    /** JSON from a text in which single quotes stand for double ones. */
    public static String json(String singleQuoted) {
        return singleQuoted.replace('\'', '"');
    }

    public static <T> Codec<T> codec(Class<T> type) {
        return Codecs.standard().of(type);
    }

    public static <T> Codec<T> codec(TypeRef<T> type) {
        return Codecs.standard().of(type);
    }

    private static CodecException refusalOf(Runnable work) {
        return assertThatExceptionOfType(CodecException.class)
                .isThrownBy(work::run)
                .actual();
    }
}
