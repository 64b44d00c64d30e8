package dev.typedcodec.spring.slices;

import static org.assertj.core.api.Assertions.assertThat;

import dev.typedcodec.Codec;
import dev.typedcodec.Codecs;
import dev.typedcodec.spring.slices.RunController.Range;
import dev.typedcodec.spring.slices.RunController.RunFilter;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.webmvc.test.autoconfigure.WebMvcTest;
import org.springframework.context.annotation.Import;
import org.springframework.http.MediaType;
import org.springframework.mock.web.MockMultipartFile;
import org.springframework.test.web.servlet.assertj.MockMvcTester;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.multipart.MultipartFile;

@WebMvcTest(properties = {"logging.level.root=off", "spring.main.banner-mode=off"})
@Import({RunController.class, QueryExamplesTest.Datasets.class})
class QueryExamplesTest {

    @Autowired
    MockMvcTester mvc;

    record Dataset(
            String title, MultipartFile data, @Nullable MultipartFile licence) {}

    record Note(String title, List<String> tags) {}

    @RestController
    static class Datasets {
        @PutMapping(path = "/notes", consumes = MediaType.APPLICATION_FORM_URLENCODED_VALUE)
        Note edit(@RequestBody Note note) {
            return note;
        }

        @PostMapping(path = "/datasets", consumes = MediaType.MULTIPART_FORM_DATA_VALUE)
        String upload(@RequestBody Dataset dataset) {
            return dataset.title() + ": " + dataset.data().getSize() + " bytes";
        }
    }

    @Test
    void writesAndReadsAQueryWithoutSpring() {
        Codec<RunFilter> filters = Codecs.standard().of(RunFilter.class);
        RunFilter filter = new RunFilter("a&b", List.of(1, 2), new Range(3, null), 20);

        String query = filters.toQuery(filter);

        assertThat(query).isEqualTo("name=a%26b&ids=1&ids=2&epochs.min=3&size=20");
        assertThat(filters.fromQuery(query)).isEqualTo(filter);
    }

    @Test
    void aMockRequestMayGiveItsQueryInAnyWay() {
        assertThat(mvc.get()
                        .uri("/runs?ids=1")
                        .queryParam("ids", "2")
                        .param("ids", "3,4")
                        .param("name", "a+b & 100%"))
                .bodyJson()
                .isStrictlyEqualTo("{\"name\": \"a+b & 100%\", \"ids\": [1, 2, 3, 4], \"epochs\": null, \"size\": 20}");
        assertThat(mvc.get().uri("/runs").param("size", "101"))
                .hasStatus(400)
                .bodyJson()
                .extractingPath("$.errors[0].parameter")
                .isEqualTo("size");
    }

    @Test
    void aMockRequestMayPutItsFormInAnyWay() {
        assertThat(List.of(
                        mvc.put().uri("/notes").formField("title", "A").formField("tags", "a", "a"),
                        mvc.put()
                                .uri("/notes?title=B")
                                .contentType(MediaType.APPLICATION_FORM_URLENCODED)
                                .param("title", "A")
                                .param("tags", "a", "a"),
                        mvc.put()
                                .uri("/notes?tags=b")
                                .contentType(MediaType.APPLICATION_FORM_URLENCODED)
                                .content("title=A&tags=a&tags=a")))
                .allSatisfy(
                        request -> assertThat(request).hasBodyTextEqualTo("{\"title\":\"A\",\"tags\":[\"a\",\"a\"]}"));
    }

    @Test
    void aMockRequestMayGiveItsFormInAnyWay() {
        assertThat(List.of(
                        mvc.post().uri("/signups").formField("name", "Ada"),
                        mvc.post()
                                .uri("/signups?newsletter=on")
                                .contentType(MediaType.APPLICATION_FORM_URLENCODED)
                                .param("name", "Ada"),
                        mvc.post()
                                .uri("/signups")
                                .contentType(MediaType.APPLICATION_FORM_URLENCODED)
                                .content("name=Ada")))
                .allSatisfy(
                        request -> assertThat(request).hasBodyTextEqualTo("{\"name\":\"Ada\",\"newsletter\":false}"));
        assertThat(mvc.post()
                        .uri("/datasets")
                        .multipart()
                        .file(new MockMultipartFile("data", new byte[3]))
                        .param("title", "Digits"))
                .hasBodyTextEqualTo("Digits: 3 bytes");
    }
}
