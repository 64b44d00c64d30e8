package dev.typedcodec.suite;

import static dev.typedcodec.suite.Answers.mistakesOf;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonTypeName;
import dev.typedcodec.annotation.AfterDecode;
import dev.typedcodec.annotation.BeforeDecode;
import dev.typedcodec.annotation.Default;
import dev.typedcodec.annotation.OneOf;
import dev.typedcodec.type.Omittable;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.Size;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;

class DefinitionsTest {

    @Test
    @DisplayName("V9: every default that breaks its type or its constraints is listed")
    void listsBadDefaults() {
        record Inner(@Default("0") @Positive int size) {}
        record Job(
                @Default("many") int workers,
                @Default("null") String name,
                @Default("[1, x]") List<Integer> steps,
                @Default("{sise: 1}") Inner inner) {}

        assertThat(mistakesOf(Job.class))
                .containsExactly(
                        "Job.workers: the default \"many\" must be a whole number",
                        "Job.name: the default \"null\" must not be null",
                        "Job.steps: the default \"[1, x]\" at /1 must be a whole number",
                        "Job.inner: the default \"{sise: 1}\" at /sise unknown key; did you mean \"size\"?",
                        "Job.inner: the default \"{sise: 1}\" at /size must be greater than 0",
                        "Inner.size: the default \"0\" must be greater than 0");
    }

    @Test
    void refusesADefaultThatNeedsItself() {
        record Loop(@Default("{}") Loop next) {}
        assertThat(mistakesOf(Loop.class))
                .singleElement()
                .asString()
                .startsWith("Loop.next: the default \"{}\" ")
                .hasSizeLessThan(200);
    }

    sealed interface Clash {
        record Typed(String type) implements Clash {}

        @JsonTypeName("typed")
        record Other() implements Clash {}
    }

    @Test
    void listsMembersAndVariantsThatShareAName() {
        record Twice(@JsonProperty("b") int a, int b, Clash clash) {}
        assertThat(mistakesOf(Twice.class))
                .map(mistake -> mistake.replace(DefinitionsTest.class.getName() + "$", ""))
                .containsExactly(
                        "Typed: type and the variant's tag (which @JsonTypeInfo can rename) both have the key \"type\"",
                        "Clash: Clash$Typed and Clash$Other both have the tag \"typed\"",
                        "Twice: b and a both have the key \"b\"");
    }

    @Test
    void listsTypesAndConstraintsThatCannotWork() {
        record Key(int a) {}
        record Odd(
                Thread thread,
                List<Omittable<String>> list,
                Map<Key, String> map,
                SortedSet<Key> sorted,
                @Pattern(regexp = "(") String text,
                @Size(max = 1) int sized,
                @OneOf("x") int listed) {}
        assertThat(mistakesOf(Odd.class))
                .map(mistake -> mistake.substring(0, mistake.indexOf(':')))
                .containsExactly(
                        "Odd.thread", "Odd.list", "Odd.map", "Odd.sorted", "Odd.text", "Odd.sized", "Odd.listed");
    }

    record Growing<T>(@Nullable Growing<List<T>> next) {}

    record Branching<T>(@Nullable Branching<Map<T, T>> next) {}

    @Test
    void refusesATypeThatExpandsWithoutEnd() {
        assertThat(mistakesOf(Branching.class)).containsExactly("Branching.next: its type expands without end");
        assertThat(mistakesOf(Growing.class)).containsExactly("Growing.next: its type expands without end");
    }

    @Test
    void refusesMisplacedHooks() {
        record Hooked(int a) {
            @BeforeDecode
            void before() {}

            @AfterDecode
            String after() {
                return "";
            }
        }
        assertThat(mistakesOf(Hooked.class))
                .containsExactly(
                        "Hooked.after: an @AfterDecode method takes only the value, and returns one or nothing",
                        "Hooked.before: a @BeforeDecode method is static, takes a Map<String, Object>, and returns one or nothing");
    }
}
