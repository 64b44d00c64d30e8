package dev.typedcodec.spring.body;

import static org.assertj.core.api.Assertions.assertThat;

import dev.typedcodec.spring.InvalidRequestException;
import java.util.LinkedHashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.RestControllerAdvice;

/** The examples of the manual's page on adopting. */
class AdoptingExamplesTest {

    @RestControllerAdvice
    static class ApiErrors {

        @ExceptionHandler
        ResponseEntity<Map<String, String>> refused(InvalidRequestException e) {
            Map<String, String> errors = new LinkedHashMap<>();
            e.problems().forEach(problem -> errors.putIfAbsent(problem.pointer(), problem.message()));
            return ResponseEntity.status(e.getStatusCode()).body(errors);
        }
    }

    @Test
    void keepsTheApplicationsOwnErrorFormat() {
        MockShop.RUNNER.withBean(ApiErrors.class).run(context -> {
            Caller.Answer answer = MockShop.post(context, "{'age':1}");
            assertThat(answer.status() + " " + answer.text()).isEqualTo("400 {\"/firstName\":\"is required\"}");
        });
    }
}
