package dev.typedcodec.internal.format.yaml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.entry;

import dev.typedcodec.internal.bind.tree.Node;
import dev.typedcodec.internal.bind.tree.NodeOutput;
import dev.typedcodec.internal.bind.tree.Nodes;
import dev.typedcodec.internal.bind.tree.PlainNodes;
import dev.typedcodec.internal.bind.tree.ScalarNode;
import dev.typedcodec.internal.bind.tree.TreeInput;
import dev.typedcodec.internal.format.HostileText;
import dev.typedcodec.option.Limits;
import dev.typedcodec.problem.Code;
import dev.typedcodec.problem.Origin;
import dev.typedcodec.problem.Problem;
import dev.typedcodec.spi.Dialect;
import dev.typedcodec.spi.Input;
import dev.typedcodec.spi.Kind;
import dev.typedcodec.spi.Rejection;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ValueTextTest {

    private static final Limits LIMITS = Limits.standard();
    private static final Origin ORIGIN = Origin.of("argument");

    @ParameterizedTest
    @ValueSource(
            strings = {
                "#fff",
                "p4ss #1",
                "*/5 * * * * *",
                "[abc",
                "{a: 1}",
                "a: b",
                " a ",
                "",
                "~",
                "\"a\" or \"b\"",
                "it's",
                "'"
            })
    void aScalarIsTakenAsTyped(String text) {
        assertThat(input(of(text)).readString()).isEqualTo(text);
    }

    @Test
    void onlyDefaultsAndOverridesReadNullAndQuotes() {
        assertThat(of("null").kind()).isEqualTo(Kind.NULL);
        assertThat(Stream.of("\"null\"", "'it''s'", "\"a\\n\\\"\"").map(text -> of(text).text()))
                .containsExactly("null", "it's", "a\n\"");
        assertThat(Stream.of("null", "'a'")
                        .map(text ->
                                input(ValueText.literal(text, ORIGIN, LIMITS)).readString()))
                .containsExactly("null", "'a'");
    }

    @Test
    void aListIsFlowOrSeparatedByCommas() {
        assertThat(Stream.of("[a, 'b, c']", "a, b", "a", "'a,b'", "", "[]")
                        .map(text ->
                                of(text).elements().stream().map(Node::text).toList()))
                .containsExactly(
                        List.of("a", "b, c"), List.of("a", "b"), List.of("a"), List.of("a,b"), List.of(), List.of());
    }

    @Test
    void aMistakeInFlowIsAProblemOfThatValueAlone() {
        Rejection rejection =
                catchThrowableOfType(Rejection.class, () -> of("[1, 2").elements());
        assertThat(rejection.under("layers").problems())
                .containsExactly(new Problem(
                        "/layers", Code.SYNTAX, "invalid YAML at line 1, column 6: expected a comma or ]", ORIGIN));
    }

    @Test
    void untypedTextLosesNothing() {
        assertThat(Stream.of("7", "007", "true", "no", "[1]", "{a: 1}", "[abc", "'7'")
                        .map(text -> of(text).resolved().kind()))
                .containsExactly(
                        Kind.NUMBER,
                        Kind.STRING,
                        Kind.BOOLEAN,
                        Kind.STRING,
                        Kind.LIST,
                        Kind.OBJECT,
                        Kind.STRING,
                        Kind.STRING);
    }

    @Test
    void whatIsSpelledReadsBackFromOneLine() {
        HostileText hostile = new HostileText(2, true);
        PlainNodes plain = new PlainNodes(LIMITS, other -> ScalarNode.ofNull(null));
        for (int i = 0; i < 1000; i++) {
            for (Object value :
                    List.of(hostile.next(), hostile.keyed(() -> Arrays.asList(hostile.next(), 1, null, true)))) {
                String text = ValueText.spell(plain.of(value));
                NodeOutput read = new NodeOutput(LIMITS);
                Nodes.copy(input(of(text)), read);
                assertThat(text).doesNotContainPattern("\\R");
                assertThat(outline(read.root())).isEqualTo(outline(plain.of(value)));
            }
        }
    }

    private static Object outline(Node node) {
        return switch (node.kind()) {
            case OBJECT ->
                node.entries(null).stream()
                        .map(entry -> Map.entry(entry.key(), outline(entry.value())))
                        .toList();
            case LIST -> node.elements().stream().map(ValueTextTest::outline).toList();
            default -> node.kind() + " " + node.text();
        };
    }

    private static Node of(String text) {
        return ValueText.of(text, ORIGIN, LIMITS);
    }

    private static Input input(Node node) {
        return new TreeInput(node, Dialect.COMPLETE, LIMITS);
    }
}
