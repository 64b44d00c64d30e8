package dev.typedcodec.spring.body.slice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.typedcodec.problem.CodecException;
import dev.typedcodec.spring.body.slice.SliceApplication.Money;
import dev.typedcodec.spring.body.slice.SliceApplication.Payment;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.autoconfigure.json.JsonTest;
import org.springframework.boot.test.json.JacksonTester;

@JsonTest(properties = {"spring.main.banner-mode=off", "logging.level.root=off"})
class JsonSliceTest {

    @Autowired
    JacksonTester<Payment> json;

    @Test
    void aTesterReadsAndWritesAsTheServerDoes() throws IOException {
        Payment card = new Payment.Card(new Money(5), 1);
        String written = "{\"type\":\"card\",\"amount\":5,\"instalments\":1}";

        assertThat(json.write(card).getJson()).isEqualTo(written);
        assertThat(json.parseObject(written)).isEqualTo(card);
        assertThatThrownBy(() -> json.parse("{\"amount\":5}"))
                .isInstanceOf(CodecException.class)
                .hasMessageContaining("/instalments");
    }
}
