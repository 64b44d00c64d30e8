package dev.typedcodec.internal.model.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class PlainPatternTest {

    private static final List<String> PIECES = List.of(
            "a", "b", "1", "-", ".", "\\.", "\\d", "\\w", "\\s", "\\D", "[ab]", "[^a]", "[a-c1]", "[\\d-]", "[a&&b]",
            "[]a]", "[^]a]", "[a[b]]", "?", "*", "+", "{2}", "{1,2}", "{0,}", "^", "$", "|", "(", ")", "(?i)", "\\b",
            "\\Q", "\\1", "é", "😀");

    @Test
    void confirmsOnlyWhatTheJdkMatches() {
        Random random = new Random(11);
        int confirmed = 0;
        for (int i = 0; i < 20_000; i++) {
            Pattern pattern = compile(join(PIECES, random.nextInt(5) + 1, random));
            PlainPattern shortcut = pattern == null ? null : PlainPattern.of(pattern);
            for (int j = 0; shortcut != null && j < 20; j++) {
                String text = join(List.of("a", "b", "1", "-", ".", " ", "\n", "]", "é"), random.nextInt(4), random);
                if (shortcut.confirms(text)) {
                    confirmed++;
                    assertThat(text).matches(pattern);
                }
            }
        }
        assertThat(confirmed).isGreaterThan(1000);
    }

    @Test
    void confirmsATypicalCode() {
        assertThat(PlainPattern.of(Pattern.compile("^[A-Z]{3}-\\d+$")).confirms("ABC-123"))
                .isTrue();
    }

    private static String join(List<String> pieces, int count, Random random) {
        return random.ints(count, 0, pieces.size()).mapToObj(pieces::get).collect(Collectors.joining());
    }

    private static Pattern compile(String regex) {
        try {
            return Pattern.compile(regex);
        } catch (PatternSyntaxException e) {
            return null;
        }
    }
}
