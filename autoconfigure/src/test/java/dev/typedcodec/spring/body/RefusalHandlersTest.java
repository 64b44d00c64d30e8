package dev.typedcodec.spring.body;

import static dev.typedcodec.spring.body.MockShop.RUNNER;
import static dev.typedcodec.spring.body.MockShop.post;
import static org.assertj.core.api.Assertions.assertThat;

import dev.typedcodec.problem.CodecException;
import dev.typedcodec.problem.Problem;
import dev.typedcodec.spring.InvalidRequestException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatusCode;
import org.springframework.http.ResponseEntity;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.RestControllerAdvice;
import org.springframework.web.context.request.WebRequest;
import org.springframework.web.servlet.mvc.method.annotation.ResponseEntityExceptionHandler;
import tools.jackson.databind.json.JsonMapper;

class RefusalHandlersTest {

    private static final String BAD = "{'firstName':'Ada','age':-1}";

    @RestControllerAdvice
    @Order(Ordered.HIGHEST_PRECEDENCE)
    static class CatchAll {
        @ExceptionHandler
        ResponseEntity<String> any(Exception e) {
            return ResponseEntity.internalServerError().body("oops");
        }
    }

    @RestControllerAdvice
    static class OfRefusals {
        @ExceptionHandler
        ResponseEntity<List<String>> refused(InvalidRequestException e) {
            return ResponseEntity.unprocessableContent()
                    .body(e.problems().stream().map(Problem::pointer).toList());
        }
    }

    @RestControllerAdvice
    static class OfProblems extends CatchAll {
        @ExceptionHandler
        ResponseEntity<List<String>> problems(CodecException e) {
            return ResponseEntity.unprocessableContent()
                    .body(List.of(e.problems().get(0).pointer()));
        }
    }

    @RestControllerAdvice
    static class OfUnreadable {
        @ExceptionHandler
        ResponseEntity<List<String>> unreadable(HttpMessageNotReadableException e) {
            return ResponseEntity.unprocessableContent().body(List.of("/age"));
        }
    }

    @RestControllerAdvice
    static class Overriding extends ResponseEntityExceptionHandler {
        @Override
        protected ResponseEntity<Object> handleHttpMessageNotReadable(
                HttpMessageNotReadableException e, HttpHeaders headers, HttpStatusCode status, WebRequest request) {
            return ResponseEntity.unprocessableContent().body(List.of("/age"));
        }
    }

    @RestControllerAdvice
    static class Inheriting extends ResponseEntityExceptionHandler {}

    @RestControllerAdvice
    static class Enveloping extends ResponseEntityExceptionHandler {
        @Override
        protected ResponseEntity<Object> createResponseEntity(
                Object body, HttpHeaders headers, HttpStatusCode status, WebRequest request) {
            return ResponseEntity.status(status).body(Map.of("failure", body));
        }
    }

    @ParameterizedTest
    @ValueSource(classes = {OfRefusals.class, OfProblems.class, OfUnreadable.class, Overriding.class})
    void stepsAsideForAHandlerThatIsMeantForItWhateverComesFirst(Class<?> advice) {
        RUNNER.withPropertyValues("spring.mvc.problemdetails.enabled=true")
                .withUserConfiguration(CatchAll.class, advice)
                .run(context -> {
                    Caller.Answer answer = post(context, BAD);
                    assertThat(answer.status() + " " + answer.text()).isEqualTo("422 [\"/age\"]");
                });
    }

    @ParameterizedTest
    @ValueSource(classes = {CatchAll.class, Inheriting.class})
    void doesNotStepAsideForOneThatWouldDropTheProblems(Class<?> advice) {
        RUNNER.withPropertyValues("spring.mvc.problemdetails.enabled=true")
                .withUserConfiguration(advice)
                .run(context -> assertThat(post(context, BAD).problems()).containsExactly("/age too_small"));
    }

    @Test
    void givesItsAnswerToTheApplicationsEnvelope() {
        RUNNER.withUserConfiguration(Enveloping.class).run(context -> {
            Caller.Answer answer = post(context, BAD);
            assertThat(answer.status()).isEqualTo(400);
            assertThat(JsonMapper.shared()
                            .readTree(answer.bytes())
                            .at("/failure/errors/0/pointer")
                            .asString())
                    .isEqualTo("/age");
        });
    }
}
