package dev.typedcodec.spring.wire;

import static org.assertj.core.api.Assertions.assertThat;

import dev.typedcodec.problem.DefinitionException;
import dev.typedcodec.spring.QueryParams;
import dev.typedcodec.spring.body.TypedWebMvcAutoConfiguration;
import dev.typedcodec.spring.codecs.TypedCodecAutoConfiguration;
import dev.typedcodec.spring.query.TypedQueryAutoConfiguration;
import jakarta.validation.constraints.Size;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.http.converter.autoconfigure.HttpMessageConvertersAutoConfiguration;
import org.springframework.boot.jackson.autoconfigure.JacksonAutoConfiguration;
import org.springframework.boot.test.context.runner.WebApplicationContextRunner;
import org.springframework.boot.webmvc.autoconfigure.WebMvcAutoConfiguration;
import org.springframework.test.web.servlet.assertj.MockMvcTester;
import org.springframework.validation.annotation.Validated;
import org.springframework.web.bind.MethodArgumentNotValidException;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

/** What {@code @QueryParams} asks of a type, in an application that names no package as its own. */
class QuerySetUpTest {
    private final WebApplicationContextRunner runner = new WebApplicationContextRunner()
            .withConfiguration(AutoConfigurations.of(
                    JacksonAutoConfiguration.class,
                    HttpMessageConvertersAutoConfiguration.class,
                    WebMvcAutoConfiguration.class,
                    TypedCodecAutoConfiguration.class,
                    TypedWebMvcAutoConfiguration.class,
                    TypedQueryAutoConfiguration.class));

    interface Strictly {}

    record Search(
            List<Model.Line> lines,
            @Size(max = 1, groups = Strictly.class) List<Integer> ids) {}

    static class Plain {
        public int size;
    }

    @RestController
    static class Searches {
        @GetMapping("/search")
        String search(@Validated(Strictly.class) @QueryParams Search search, @QueryParams Map<String, Object> all) {
            return search + " " + all.keySet();
        }
    }

    @RestController
    static class Mistaken {
        @GetMapping("/mistaken")
        void find(@QueryParams Plain plain, @QueryParams String text) {}
    }

    @Test
    void theAnnotationTakesARecordFromAnyPackageAndValidatedAddsItsGroups() {
        runner.withUserConfiguration(Searches.class).run(context -> {
            MockMvcTester mvc = MockMvcTester.from(context);

            assertThat(mvc.get().uri("/search?ids=1")).hasBodyTextEqualTo("Search[lines=[], ids=[1]] [ids]");
            assertThat(mvc.get().uri("/search").param("lines[0].count", "1"))
                    .bodyJson()
                    .extractingPath("$.errors[0].parameter")
                    .isEqualTo("lines[0].sku");
            assertThat(mvc.get().uri("/search?ids=1,2"))
                    .hasStatus(400)
                    .failure()
                    .isInstanceOf(MethodArgumentNotValidException.class);
        });
    }

    @Test
    void aTypeThatNoQueryCanFillFailsTheStart() {
        runner.withUserConfiguration(Mistaken.class)
                .run(context -> assertThat(context)
                        .getFailure()
                        .isInstanceOf(DefinitionException.class)
                        .hasMessageContainingAll("2 mistakes", "Mistaken.find", "Plain", "String", "@Typed"));
    }
}
