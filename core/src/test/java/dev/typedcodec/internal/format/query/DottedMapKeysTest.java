package dev.typedcodec.internal.format.query;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.typedcodec.Codec;
import dev.typedcodec.Codecs;
import dev.typedcodec.problem.CodecException;
import dev.typedcodec.type.TypeRef;
import java.util.Map;
import org.junit.jupiter.api.Test;

class DottedMapKeysTest {

    record Range(int min) {}

    record Search(Map<String, String> labels, Map<String, Range> ranges) {}

    private final Codec<Search> searches = Codecs.standard().of(Search.class);

    @Test
    void aMapOfScalarsKeepsTheDotsOfItsKeys() {
        assertThat(searches.fromQuery("labels.a.b=x&labels.a=y&labels.a.c.d=z&ranges.age.min=3"))
                .isEqualTo(new Search(Map.of("a.b", "x", "a", "y", "a.c.d", "z"), Map.of("age", new Range(3))));
    }

    @Test
    void soDoesAMapThatIsTheWholeQuery() {
        Codec<Map<String, Integer>> numbers = Codecs.standard().of(new TypeRef<Map<String, Integer>>() {});

        assertThat(numbers.fromQuery("page.size=5&n=1")).isEqualTo(Map.of("page.size", 5, "n", 1));
    }

    @Test
    void twoSpellingsOfAKeyAreOneKeyAndAListIsNoScalar() {
        assertThatExceptionOfType(CodecException.class)
                .isThrownBy(() -> searches.fromQuery("labels.a.b=x&labels[a.b]=y&labels.c[0]=z"))
                .satisfies(refusal -> assertThat(refusal.problems())
                        .map(problem -> problem.pointer() + " " + problem.code().name())
                        .containsExactly("/labels/a.b DUPLICATE_KEY", "/labels/c TYPE"));
    }
}
