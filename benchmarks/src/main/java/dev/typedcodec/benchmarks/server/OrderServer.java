package dev.typedcodec.benchmarks.server;

import dev.typedcodec.benchmarks.model.Order;
import jakarta.validation.Valid;
import java.util.List;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

/** Takes batches of orders. It names nothing of typed-codec, so the class path alone decides what reads them. */
@SpringBootApplication(proxyBeanMethods = false)
@RestController
public class OrderServer {

    public static void main(String[] arguments) {
        SpringApplication.run(OrderServer.class, arguments);
    }

    @PostMapping("/with-valid")
    Receipt withValid(@Valid @RequestBody Batch batch) {
        return new Receipt(batch.orders().size());
    }

    @PostMapping("/without-valid")
    Receipt withoutValid(@RequestBody Batch batch) {
        return new Receipt(batch.orders().size());
    }

    public record Batch(List<@Valid Order> orders) {}

    public record Receipt(int accepted) {}
}
