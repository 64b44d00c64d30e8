package dev.typedcodec.spring.body;

import com.fasterxml.jackson.annotation.JsonView;
import dev.typedcodec.Codecs;
import dev.typedcodec.annotation.Default;
import dev.typedcodec.annotation.OneOf;
import dev.typedcodec.annotation.Typed;
import dev.typedcodec.option.Naming;
import dev.typedcodec.type.Omittable;
import dev.typedcodec.type.Patch;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.Size;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.OffsetDateTime;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.SpringBootConfiguration;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.PageImpl;
import org.springframework.data.domain.PageRequest;
import org.springframework.http.HttpEntity;
import org.springframework.http.MediaType;
import org.springframework.http.ProblemDetail;
import org.springframework.http.ResponseEntity;
import org.springframework.validation.BindingResult;
import org.springframework.validation.FieldError;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PatchMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.servlet.function.RouterFunction;
import org.springframework.web.servlet.function.RouterFunctions;
import org.springframework.web.servlet.function.ServerResponse;
import org.springframework.web.servlet.mvc.method.annotation.SseEmitter;

/** The application that the tests against a real server share. */
@SpringBootConfiguration
@EnableAutoConfiguration
@Import({Shop.Orders.class, Shop.Wrappers.class, CatalogTest.Catalogs.class, BodiesExamplesTest.Runs.class})
class Shop {

    static final String ORDER = "{'customerName':'Ada','quantity':2,'tags':['a'],'status':'OPEN','gift':false}";
    static final Order ADA = new Order("Ada", 2, List.of("a"), Status.OPEN, false);

    enum Status {
        OPEN,
        SHIPPED
    }

    record Order(
            @Size(max = 5) String customerName,
            @Min(1) int quantity,
            List<String> tags,
            Status status,
            @Default("true") boolean gift) {}

    record Note(
            Omittable<@Nullable @Size(max = 3) String> note,
            @Default("2026-01-01T00:00:00Z") OffsetDateTime at) {}

    record Shirt(@Min(1) int count, @OneOf({"S", "M"}) String size) {}

    sealed interface Payment {
        record Card(BigDecimal amount) implements Payment {}

        record BankTransfer(String iban) implements Payment {}
    }

    @NullMarked
    record Whole(String name) {}

    interface Public {}

    record Account(@JsonView(Public.class) String name, String password) {}

    static class Envelope<T> {
        public T data;
        public int version;
    }

    static class Batch {
        public List<Order> orders;
        public Payment payment;
    }

    @Bean
    RouterFunction<ServerResponse> routes() {
        return RouterFunctions.route()
                .POST("/fn/payments", request -> ServerResponse.ok().body(request.body(Payment.class)))
                .build();
    }

    abstract static class Echo<T> {
        @PostMapping("/inherited")
        ResponseEntity<List<@Nullable T>> inherited(HttpEntity<List<@Nullable T>> entity) {
            return ResponseEntity.ok(entity.getBody());
        }
    }

    @RestController
    static class Orders extends Echo<Payment> {

        @PostMapping("/orders")
        Order order(@RequestBody Order order) {
            return order;
        }

        @PostMapping("/snake")
        @Typed(naming = Naming.SNAKE_CASE)
        CompletableFuture<Order> snake(@RequestBody Order order) {
            return CompletableFuture.completedFuture(order);
        }

        @PostMapping("/notes")
        Note note(@Valid @RequestBody Note note) {
            return note;
        }

        @PostMapping("/payments")
        List<Payment> payments(@RequestBody @Size(max = 2) List<Payment> payments) {
            return payments;
        }

        @PostMapping("/maybe")
        String maybe(@RequestBody(required = false) Order order) {
            return order == null ? "none" : order.customerName();
        }

        @PostMapping("/optional")
        String optional(@RequestBody Optional<Order> order) {
            return order.map(Order::customerName).orElse("none");
        }

        @PostMapping("/shirts")
        List<String> shirt(@Valid @RequestBody Shirt shirt, BindingResult result) {
            return result.getFieldErrors().stream().map(FieldError::getField).toList();
        }

        @PatchMapping("/orders")
        Order edit(@RequestBody Patch<Order> patch) {
            return patch.applyTo(ADA);
        }

        @GetMapping("/broken")
        List<Whole> broken() {
            return Stream.concat(Collections.nCopies(5000, new Whole("fine")).stream(), Stream.of(new Whole(null)))
                    .toList();
        }

        @GetMapping("/broken-inside")
        Map<String, Object> brokenInside() {
            return Map.of("all", broken());
        }

        @GetMapping("/own-mistake")
        Order ownMistake() {
            return Codecs.standard().of(Order.class).fromJson("{}");
        }

        @GetMapping("/account")
        @JsonView(Public.class)
        Account account() {
            return new Account("ada", "secret");
        }

        @GetMapping("/hidden-order")
        @JsonView(Public.class)
        Order hiddenOrder() {
            return ADA;
        }

        @GetMapping("/events")
        SseEmitter events() throws IOException {
            SseEmitter emitter = new SseEmitter();
            emitter.send(new Payment.Card(BigDecimal.ONE));
            emitter.send(new Payment.BankTransfer("DE89"), MediaType.APPLICATION_JSON);
            emitter.complete();
            return emitter;
        }
    }

    @RestController
    static class Wrappers {

        private static final Payment CARD = new Payment.Card(new BigDecimal("0.10"));

        @PostMapping("/envelope")
        Envelope<Payment> envelope(@RequestBody Envelope<Payment> envelope) {
            return envelope;
        }

        @PostMapping("/batch")
        Batch batch(@RequestBody Batch batch) {
            return batch;
        }

        @GetMapping("/map")
        Map<String, Object> map() {
            return Map.of("paid", List.of(CARD));
        }

        @GetMapping("/anything")
        ResponseEntity<?> anything() {
            return ResponseEntity.ok(List.of(CARD));
        }

        @GetMapping("/page")
        Page<Payment> page() {
            return new PageImpl<>(List.of(CARD), PageRequest.of(0, 1), 3);
        }

        @GetMapping("/problem")
        ProblemDetail problem() {
            ProblemDetail problem = ProblemDetail.forStatus(402);
            problem.setProperty("tried", CARD);
            return problem;
        }
    }
}
