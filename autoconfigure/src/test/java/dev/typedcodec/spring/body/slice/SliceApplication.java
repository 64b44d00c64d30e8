package dev.typedcodec.spring.body.slice;

import dev.typedcodec.Codecs;
import dev.typedcodec.spring.CodecsCustomizer;
import jakarta.validation.constraints.Min;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.stereotype.Component;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

/** An application as test slices find it. */
@SpringBootApplication
class SliceApplication {

    record Money(int cents) {}

    sealed interface Payment {
        record Card(Money amount, @Min(1) int instalments) implements Payment {}
    }

    @Component
    static class MoneyAsNumber implements CodecsCustomizer {
        @Override
        public void customize(Codecs.Builder codecs) {
            codecs.convert(Money.class, Integer.class, Money::new, Money::cents);
        }
    }

    @RestController
    static class Payments {
        @PostMapping("/payments")
        Payment pay(@RequestBody Payment payment) {
            return payment;
        }
    }
}
