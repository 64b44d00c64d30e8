package dev.typedcodec.fuzz;

import static dev.typedcodec.fuzz.Outcome.requireEqual;

import dev.typedcodec.Codec;
import dev.typedcodec.Codecs;
import dev.typedcodec.option.Coercion;
import dev.typedcodec.option.JsonEngine;
import dev.typedcodec.option.Limits;
import dev.typedcodec.option.UnknownKeys;
import dev.typedcodec.type.TypeRef;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Both engines give the same value or the same problems, and what they read is written and read again unchanged. */
public final class JsonFuzzer {

    static final List<String> SEEDS = List.of(
            Specimen.FULL,
            "{\"v\":{\"a\":1,\"type\":\"pay\"},\"z\":[{}]}",
            "{\"x\":{\"w\":1,\"h\":2,\"x\":{\"w\":3}},\"v\":{\"vs\":[]}}",
            "{\"d\":-1.7976931348623157E308,\"f\":1e-45,\"i\":1.0,\"l\":\"5\"}",
            "\ufeff[null, true, false, -0.0, 1E+2, \"\\u0000\\\"\\\\/\", {\"\": []}]");

    private static final Codec<Specimen> TYPED = Codecs.standard().of(Specimen.class);
    private static final List<Engines<?>> CODECS = List.of(
            new Engines<>(TYPED),
            new Engines<>(TYPED.with(options -> options.unknownKeys(UnknownKeys.REJECT)
                    .coercion(Coercion.LENIENT)
                    .indent(true)
                    .limits(Limits.standard().withMaxProblems(2).withMaxDepth(8)))));
    private static final Engines<@Nullable Object> UNTYPED =
            new Engines<>(Codecs.standard().of(new TypeRef<@Nullable Object>() {}));

    private JsonFuzzer() {}

    public static void fuzzerTestOneInput(byte[] input) {
        CODECS.forEach(engines -> engines.check(input, true));
        // A number that has no declared type may come back in another class: 1e0 is written as 1.
        UNTYPED.check(input, false);
    }

    private record Engines<T>(Codec<T> builtin, Codec<T> jackson) {

        Engines(Codec<T> codec) {
            this(
                    codec.with(options -> options.jsonEngine(JsonEngine.BUILTIN)),
                    codec.with(options -> options.jsonEngine(JsonEngine.JACKSON)));
        }

        void check(byte[] input, boolean typed) {
            Outcome<T> read = Outcome.of(() -> builtin.fromJson(input));
            requireEqual(Outcome.of(() -> jackson.fromJson(input)), read, "the engines read alike");
            Outcome<String> written = Outcome.of(() -> read.accepted() ? builtin.toJson(read.value()) : null);
            if (written.value() == null) {
                // Defaults can make a value deeper than its input.
                Outcome.require(written.problems().stream().allMatch(Outcome::isLimit), "what was read is written");
                return;
            }
            requireEqual(jackson.toJson(read.value()), written.value(), "the engines write alike");
            Outcome<T> again = Outcome.of(() -> builtin.fromJson(written.value()));
            if (!again.accepted()) {
                // A number can be written with more characters than it was read from.
                Outcome.require(again.problems().stream().allMatch(Outcome::isLimit), "what was written is read");
            } else if (typed) {
                requireEqual(again, read, "what was written reads back");
            } else {
                requireEqual(builtin.toJson(again.value()), written.value(), "what was written reads back");
            }
        }
    }
}
