package dev.typedcodec.internal.format.query;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import com.fasterxml.jackson.annotation.JsonAnyGetter;
import com.fasterxml.jackson.annotation.JsonAnySetter;
import dev.typedcodec.Codec;
import dev.typedcodec.Codecs;
import dev.typedcodec.problem.CodecException;
import dev.typedcodec.type.TypeRef;
import java.util.List;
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

    record Tagged(Map<String, List<Integer>> ids, Map<String, List<Range>> ranges) {}

    @Test
    void aMapOfListsKeepsTheDotsOfItsKeysUpToAnIndex() {
        Codec<Tagged> codec = Codecs.standard().of(Tagged.class);

        assertThat(codec.fromQuery(
                        "ids.a.b=1&ids.a.b=2&ids.a=3,4&ids.c.d[0]=5&ids.c.0=6&ids.e.f[]=7&ranges.x.y[0].min=8"))
                .isEqualTo(new Tagged(
                        Map.of(
                                "a.b",
                                List.of(1, 2),
                                "a",
                                List.of(3, 4),
                                "c.d",
                                List.of(5),
                                "c",
                                List.of(6),
                                "e.f",
                                List.of(7)),
                        Map.of("x.y", List.of(new Range(8)))));
    }

    record Open(String name, @JsonAnySetter @JsonAnyGetter Map<String, String> others) {}

    record OpenLists(@JsonAnySetter @JsonAnyGetter Map<String, List<String>> others) {}

    @Test
    void soDoesTheMapThatTakesAllOtherKeys() {
        Codec<Open> codec = Codecs.standard().of(Open.class);

        assertThat(codec.fromQuery("name=n&a.b=1&a=2&name.x.y=3"))
                .isEqualTo(new Open("n", Map.of("a.b", "1", "a", "2", "name.x.y", "3")));
        assertThat(codec.toQuery(new Open("n", Map.of("utm.source", "mail")))).isEqualTo("name=n&utm.source=mail");
        assertThat(Codecs.standard().of(OpenLists.class).fromQuery("a.b=1&a.b=2"))
                .isEqualTo(new OpenLists(Map.of("a.b", List.of("1", "2"))));
    }

    @Test
    void anyKeyReadsBack() {
        Codec<OpenLists> lists = Codecs.standard().of(OpenLists.class);
        Codec<Open> scalars = Codecs.standard().of(Open.class);
        List<String> keys = List.of("a", "a.b", "a.0", "a.1.b", "a.", ".a", "a..b", "a[0]", "a[]", "a.b[c]", "name.a");
        for (String first : keys) {
            for (String second : keys.subList(keys.indexOf(first) + 1, keys.size())) {
                OpenLists many = new OpenLists(Map.of(first, List.of("x", "y"), second, List.of("z")));
                Open one = new Open("n", Map.of(first, "x", second, "z"));

                assertThat(lists.fromQuery(lists.toQuery(many))).isEqualTo(many);
                assertThat(scalars.fromQuery(scalars.toQuery(one))).isEqualTo(one);
            }
        }
    }
}
