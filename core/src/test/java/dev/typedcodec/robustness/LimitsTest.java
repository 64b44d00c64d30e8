package dev.typedcodec.robustness;

import static dev.typedcodec.problem.Code.DUPLICATE_KEY;
import static dev.typedcodec.problem.Code.LIMIT;
import static dev.typedcodec.problem.Code.TYPE;
import static dev.typedcodec.suite.Answers.codec;
import static dev.typedcodec.suite.Answers.problem;
import static dev.typedcodec.suite.Answers.problemsOf;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonAnySetter;
import dev.typedcodec.Codec;
import dev.typedcodec.option.Limits;
import dev.typedcodec.suite.Medium;
import jakarta.validation.constraints.DecimalMax;
import jakarta.validation.constraints.Digits;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The limits that keep a short input from costing much. {@link SmallHeapTest} has those for long ones. */
class LimitsTest {

    record Whole(BigInteger n) {}

    record Bounded(
            @DecimalMax("10") @Digits(integer = 2, fraction = 2)
            BigDecimal n) {}

    record Point(int x, int y) {}

    record Cloud(Set<Point> points) {}

    record Open(@JsonAnySetter Map<String, Integer> rest) {}

    record Numbers(List<Integer> ids) {}

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "MAP")
    void anExponentIsNeverExpandedPastTheLengthOfANumber(Medium medium) {
        assertThat(medium.problemsOf(Whole.class, "{'n':1e999999999}")).containsExactly(problem("/n", LIMIT));
        assertThat(medium.problemsOf(Bounded.class, "{'n':1e999999999}")).containsExactly(problem("/n", LIMIT));
        assertThat(medium.problemsOf(Bounded.class, "{'n':1e-999999999}")).containsExactly(problem("/n", LIMIT));
    }

    @ParameterizedTest
    @EnumSource
    void aSetRefusesManyElementsWithOneHashCode(Medium medium) {
        String colliding = joined(1000, i -> "{'x':" + i + ",'y':" + -31 * i + "}");
        String spread = joined(1000, i -> "{'x':" + i + ",'y':0}");

        assertThat(medium.problemsOf(Cloud.class, "{'points':[" + colliding + "]}"))
                .containsExactly(problem("", LIMIT));
        assertThat(medium.read(Cloud.class, "{'points':[" + spread + "]}").points())
                .hasSize(1000);
    }

    @Test
    void aRepeatOfAnIgnoredKeyIsFoundIfTheKeyIsAmongTheFirstThousand() {
        String start = "{'x':1,'y':2," + joined(2000, i -> "'k" + i + "':0");

        assertThat(Medium.JSON.problemsOf(Point.class, start + ",'k999':0,'k1000':0,'x':1}"))
                .containsExactly(problem("/k999", DUPLICATE_KEY), problem("/x", DUPLICATE_KEY));
    }

    @Test
    void aRepeatOfAKeyThatIsKeptIsAlwaysFound() {
        assertThat(Medium.JSON.problemsOf(Open.class, "{" + joined(2000, i -> "'k" + i + "':0") + ",'k1999':0}"))
                .containsExactly(problem("/k1999", DUPLICATE_KEY));
    }

    @Test
    void theNumberOfValuesGrowsWithTheSizeLimit() {
        String query = "ids=" + "0,".repeat(1_300_000) + "0";
        Codec<Numbers> roomy = codec(Numbers.class)
                .with(options -> options.limits(Limits.standard().withMaxSize(64 << 20)));

        assertThat(problemsOf(() -> codec(Numbers.class).fromQuery(query))).containsExactly(problem("", LIMIT));
        assertThat(roomy.fromQuery(query).ids()).hasSize(1_300_001);
    }

    /** If each problem copied the earlier ones, this would take minutes. */
    @Test
    void reportsAsManyProblemsAsAreAskedForInTheirOrder() {
        Codec<Numbers> thorough = codec(Numbers.class)
                .with(options -> options.limits(Limits.standard().withMaxProblems(200_000)));

        assertThat(Medium.JSON.problemsOf(thorough, "{'ids':[" + joined(200_001, i -> "true") + "]}"))
                .isEqualTo(IntStream.range(0, 200_000)
                        .mapToObj(i -> problem("/ids/" + i, TYPE))
                        .toList());
    }

    private static String joined(int count, IntFunction<String> part) {
        return IntStream.range(0, count).mapToObj(part).collect(Collectors.joining(","));
    }
}
