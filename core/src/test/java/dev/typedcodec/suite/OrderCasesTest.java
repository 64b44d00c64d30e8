package dev.typedcodec.suite;

import static dev.typedcodec.problem.Code.DUPLICATE_KEY;
import static dev.typedcodec.problem.Code.MISSING;
import static dev.typedcodec.problem.Code.NULL;
import static dev.typedcodec.problem.Code.TOO_LONG;
import static dev.typedcodec.problem.Code.TOO_SMALL;
import static dev.typedcodec.problem.Code.TYPE;
import static dev.typedcodec.suite.Answers.codec;
import static dev.typedcodec.suite.Answers.problem;
import static dev.typedcodec.suite.Answers.problemsOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.typedcodec.Codec;
import dev.typedcodec.Codecs;
import dev.typedcodec.annotation.Default;
import dev.typedcodec.option.Limits;
import dev.typedcodec.option.Naming;
import dev.typedcodec.problem.CodecException;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.Size;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class OrderCasesTest {

    enum Status {
        OPEN,
        SHIPPED
    }

    record Order(
            @Size(max = 10) String customerName,
            @Min(1) int quantity,
            List<String> tags,
            Status status,
            @Default("true") boolean gift) {}

    @InEveryFormat
    @DisplayName("B8: an absent member takes its default")
    void fillsDefault(Medium medium) {
        assertThat(medium.read(Order.class, "{'customerName':'Ada','quantity':2,'tags':['a'],'status':'OPEN'}"))
                .isEqualTo(new Order("Ada", 2, List.of("a"), Status.OPEN, true));
    }

    @InEveryFormat
    @DisplayName("B1, B2: an absent member is missing")
    void reportsAbsentMembers(Medium medium) {
        assertThat(medium.problemsOf(Order.class, "{'tags':['a'],'status':'OPEN'}"))
                .containsExactly(problem("/customerName", MISSING), problem("/quantity", MISSING));
    }

    @InEveryFormat.ButQueries
    @DisplayName("B1, B3: null is refused at any depth")
    void refusesNull(Medium medium) {
        assertThat(medium.problemsOf(
                        Order.class, "{'customerName':null,'quantity':null,'tags':['a',null],'status':'OPEN'}"))
                .containsExactly(problem("/customerName", NULL), problem("/quantity", NULL), problem("/tags/1", NULL));
    }

    @InEveryFormat.ThatMarksKinds
    @DisplayName("B4: a scalar of another kind is not converted")
    void isStrictAboutKinds(Medium medium) {
        assertThat(medium.problemsOf(Order.class, "{'customerName':5,'quantity':'5','tags':'a','status':0,'gift':1}"))
                .containsExactly(
                        problem("/customerName", TYPE),
                        problem("/quantity", TYPE),
                        problem("/tags", TYPE),
                        problem("/status", TYPE),
                        problem("/gift", TYPE));
    }

    @InEveryFormat
    @DisplayName("B4: 1.5 is no int, and 1.0 is one")
    void keepsFractionsOutOfInts(Medium medium) {
        String order = "{'customerName':'Ada','quantity':%s,'tags':['a'],'status':'OPEN'}";
        assertThat(medium.problemsOf(Order.class, order.formatted("1.5"))).containsExactly(problem("/quantity", TYPE));
        assertThat(medium.read(Order.class, order.formatted("1.0")).quantity()).isEqualTo(1);
    }

    @InEveryFormat
    @DisplayName("B5, B6, V4: every bad member is reported, in the order of the input")
    void reportsEveryBadMemberAtOnce(Medium medium) {
        assertThat(medium.messagesOf(Order.class, "{'status':'SHIPED','quantity':0,'tags':['a']}"))
                .containsExactly(
                        "/status: must be one of \"OPEN\", \"SHIPPED\"; did you mean \"SHIPPED\"?",
                        "/quantity: must be greater than or equal to 1",
                        "/customerName: is required");
    }

    @InEveryFormat
    @DisplayName("B7: a pointer is in wire names")
    void pointsInWireNames(Medium medium) {
        Codec<Order> orders = Codecs.builder().naming(Naming.SNAKE_CASE).build().of(Order.class);
        assertThat(medium.problemsOf(
                        orders, "{'customer_name':'Ada Augusta King','quantity':1,'tags':['a'],'status':'OPEN'}"))
                .containsExactly(problem("/customer_name", TOO_LONG));
    }

    @InEveryFormat
    void namesTheTypoBehindAMissingMember(Medium medium) {
        assertThat(medium.messagesOf(Order.class, "{'customerName':'Ada','quantiy':1,'tags':['a'],'status':'OPEN'}"))
                .containsExactly("/quantity: is required; found \"quantiy\", did you mean \"quantity\"?");
    }

    @ParameterizedTest
    @EnumSource(
            mode = EnumSource.Mode.EXCLUDE,
            names = {"QUERY", "MAP"})
    @DisplayName("B11: a key that is given twice is refused")
    void refusesDuplicateKeys(Medium medium) {
        assertThat(medium.problemsOf(
                        Order.class, "{'customerName':'Ada','quantity':1,'tags':['a'],'status':'OPEN','quantity':2}"))
                .containsExactly(problem("/quantity", DUPLICATE_KEY));
    }

    record Readings(List<@Positive Integer> values) {}

    @InEveryFormat
    @DisplayName("B13: the report stops at 100 problems, and says so")
    void stopsAtMaxProblems(Medium medium) {
        String input = "{'values':[" + "0,".repeat(9_999) + "0]}";
        CodecException refusal = catchThrowableOfType(CodecException.class, () -> medium.read(Readings.class, input));
        assertThat(problemsOf(refusal.problems()))
                .isEqualTo(IntStream.range(0, 100)
                        .mapToObj(i -> problem("/values/" + i, TOO_SMALL))
                        .toList());
        assertThat(refusal.isTruncated()).isTrue();
        assertThat(refusal).hasMessageStartingWith("100 problems, and more that were left out");
    }

    @InEveryFormat
    @DisplayName("V4: with max-problems 1, only the first is reported")
    void stopsAtTheFirst(Medium medium) {
        Codec<Readings> readings = codec(Readings.class)
                .with(options -> options.limits(Limits.standard().withMaxProblems(1)));
        assertThat(medium.problemsOf(readings, "{'values':[1,0,0]}")).containsExactly(problem("/values/1", TOO_SMALL));
    }
}
