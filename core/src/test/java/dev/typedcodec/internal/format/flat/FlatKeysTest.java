package dev.typedcodec.internal.format.flat;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.typedcodec.internal.format.HostileText;
import dev.typedcodec.option.Limits;
import dev.typedcodec.problem.Code;
import dev.typedcodec.problem.Problem;
import dev.typedcodec.spi.Rejection;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FlatKeysTest {

    private static final Limits LIMITS = Limits.standard();

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a.b[0].c       | /a/b/0/c
            age[min]       | /age/min
            map[a.b/c]     | /map/a.b~1c
            map["a]\\"b"].c | /map/a]"b/c
            ids[]          | /ids/-
            [0].a          | /0/a
            """)
    void aPathPrintsAsItWasWritten(String text, String pointer) {
        assertThat(parse(text)).hasToString(text);
        assertThat(parse(text).toPointer()).isEqualTo(pointer);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a..b    | expected a name at character 3
            a.      | expected a name at character 3
            a[0     | expected ] at character 4
            a[0]b   | expected . or [ at character 5
            a["b]   | expected "] at character 6
            a["\\q"] | unknown escape at character 6
            """)
    void aMalformedPathSaysWhere(String text, String cause) {
        assertThat(catchThrowableOfType(Rejection.class, () -> parse(text)).problems())
                .containsExactly(new Problem("", Code.SYNTAX, "is not a valid path: " + cause, null));
    }

    @Test
    void anyKeyCanBeSpelledInADotlistEntry() {
        HostileText hostile = new HostileText(3, true);
        for (int i = 0; i < 2000; i++) {
            List<String> keys = hostile.some(hostile::next);
            KeyPath path = new KeyPath(keys.stream().map(Segment::key).toList());
            assertThat(path.toString()).doesNotContain("=").doesNotContainPattern("^[-~]|\\R");
            assertThat(parse(path.toString()).segments()).map(Segment::key).isEqualTo(keys);
            assertThat(KeyPath.fromPointer(path.toPointer()).segments())
                    .map(Segment::key)
                    .isEqualTo(keys);
        }
    }

    private static KeyPath parse(String text) {
        return KeyPath.parse(text, null, LIMITS);
    }
}
