package dev.typedcodec.spring.body.slice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.typedcodec.problem.CodecException;
import dev.typedcodec.spring.Checked;
import jakarta.validation.constraints.Min;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.webmvc.test.autoconfigure.WebMvcTest;
import org.springframework.context.annotation.Import;
import org.springframework.http.MediaType;
import org.springframework.test.web.servlet.assertj.MockMvcTester;

@WebMvcTest(properties = {"spring.main.banner-mode=off", "logging.level.root=off"})
@Import(WebMvcSliceExamplesTest.Ledger.class)
class WebMvcSliceExamplesTest {

    @Checked
    static class Ledger {
        void book(@Min(1) int amount) {}
    }

    @Test
    void checksArguments(@Autowired Ledger ledger) {
        assertThatExceptionOfType(CodecException.class)
                .isThrownBy(() -> ledger.book(0))
                .withMessageContaining("/amount");
    }

    @Autowired
    MockMvcTester mvc;

    @Test
    void refusesABadPayment() {
        assertThat(mvc.post()
                        .uri("/payments")
                        .contentType(MediaType.APPLICATION_JSON)
                        .content("{\"amount\": 5, \"instalments\": 0}"))
                .hasStatus(400)
                .bodyJson()
                .extractingPath("$.errors[*].pointer")
                .isEqualTo(List.of("/instalments"));
    }
}
