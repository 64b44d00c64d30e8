package dev.typedcodec.spring.slices;

import static org.assertj.core.api.Assertions.assertThat;
import static org.springframework.test.web.client.match.MockRestRequestMatchers.requestTo;
import static org.springframework.test.web.client.response.MockRestResponseCreators.withBadRequest;
import static org.springframework.test.web.client.response.MockRestResponseCreators.withSuccess;

import dev.typedcodec.annotation.Default;
import dev.typedcodec.option.Limits;
import dev.typedcodec.problem.Code;
import dev.typedcodec.problem.Problem;
import dev.typedcodec.spring.QueryParams;
import dev.typedcodec.spring.client.ErrorAnswers;
import dev.typedcodec.spring.client.QueryParamsArgumentResolver;
import dev.typedcodec.spring.slices.RunController.RunFilter;
import jakarta.validation.constraints.Min;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.restclient.test.autoconfigure.RestClientTest;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;
import org.springframework.http.MediaType;
import org.springframework.test.web.client.MockRestServiceServer;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.client.RestClient;
import org.springframework.web.client.RestClientResponseException;
import org.springframework.web.client.support.RestClientAdapter;
import org.springframework.web.service.annotation.GetExchange;
import org.springframework.web.service.annotation.PostExchange;
import org.springframework.web.service.invoker.HttpServiceProxyFactory;

@RestClientTest(properties = {"logging.level.root=off", "spring.main.banner-mode=off"})
@Import(ClientExamplesTest.Clients.class)
class ClientExamplesTest {
    private static final RunFilter FILTER = new RunFilter("a+b & c", List.of(), null, 20);

    @Autowired
    MockRestServiceServer server;

    @Autowired
    RunService runs;

    record Run(String name, @Default("10") @Min(1) int epochs) {}

    interface RunService {
        @GetExchange("/runs")
        List<Run> find(@QueryParams RunFilter filter);

        @PostExchange("/runs")
        Run create(@RequestBody Run run);
    }

    static class Clients {
        @Bean
        RunService runService(RestClient.Builder builder, QueryParamsArgumentResolver queries) {
            return HttpServiceProxyFactory.builderFor(RestClientAdapter.create(builder.build()))
                    .customArgumentResolver(queries)
                    .build()
                    .createClient(RunService.class);
        }
    }

    @Test
    void writesTheQueryAndReadsTheResponse() {
        server.expect(requestTo("/runs?name=a%2Bb%20%26%20c&size=20"))
                .andRespond(withSuccess("[{\"name\": \"a\"}]", MediaType.APPLICATION_JSON));

        assertThat(runs.find(FILTER)).containsExactly(new Run("a", 10));
    }

    @Test
    void aResponseHasNoSizeLimitUnlessOneIsSet() {
        String padding = " ".repeat((int) Limits.standard().maxSize());
        server.expect(requestTo("/runs"))
                .andRespond(withSuccess(padding + "{\"name\": \"a\"}", MediaType.APPLICATION_JSON));

        assertThat(runs.create(new Run("a", 10))).isEqualTo(new Run("a", 10));
    }

    @Test
    void readsAnErrorAnswerBack() {
        server.expect(requestTo("/runs"))
                .andRespond(
                        withBadRequest()
                                .body(
                                        "{\"errors\": [{\"pointer\": \"/epochs\", \"code\": \"too_small\", \"detail\": \"must be at least 1\"}]}"));
        List<Problem> problems = List.of();

        try {
            runs.create(new Run("a", 0));
        } catch (RestClientResponseException e) {
            problems = ErrorAnswers.problems(e.getResponseBodyAsByteArray());
        }

        assertThat(problems).containsExactly(new Problem("/epochs", Code.TOO_SMALL, "must be at least 1", null));
    }
}
