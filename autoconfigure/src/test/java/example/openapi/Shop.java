package example.openapi;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.typedcodec.annotation.Default;
import dev.typedcodec.annotation.Typed;
import dev.typedcodec.option.Naming;
import dev.typedcodec.spring.QueryParams;
import dev.typedcodec.type.Patch;
import io.swagger.v3.oas.annotations.media.ArraySchema;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.Size;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PatchMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;
import reactor.core.publisher.Flux;

/** An application whose handlers run on either web stack. */
@RestController
class Shop {
    @SpringBootApplication
    static class Application {}

    @Schema(description = "What a customer asks for")
    record Order(
            @JsonProperty(access = JsonProperty.Access.READ_ONLY)
            long id,

            @Schema(description = "As on the parcel", example = "Ada") @Size(max = 20)
            String customerName,

            @Default("1") @Positive int quantity,
            @Nullable String note,
            Payment payment,
            @Nullable Position position,

            @ArraySchema(arraySchema = @Schema(description = "For the courier"), schema = @Schema(example = "fragile"))
            @Nullable
            List<String> labels) {}

    sealed interface Payment {
        record Card(String number) implements Payment {}

        record BankTransfer(Bank bank) implements Payment {}
    }

    @JsonFormat(shape = JsonFormat.Shape.ARRAY)
    record Position(double latitude, double longitude) {}

    record Range(int min, @Nullable Integer max) {}

    record Filter(
            @Schema(description = "Who ordered") String customerName,
            List<Integer> ids,
            @Nullable Range quantity,
            @Nullable Payment payment,
            Map<String, String> labels,
            @Default("20") @Max(100) int size) {}

    record Signup(String fullName, boolean newsletter) {}

    /** Not a record, so Jackson's. */
    public static class Bank {
        public @Nullable String code;
    }

    public static class Envelope<T> {
        public List<T> content = List.of();
    }

    public static class Linked<T> {
        @JsonUnwrapped
        public @Nullable T content;

        public String link = "";
    }

    @PostMapping("/orders")
    ResponseEntity<Order> create(@RequestBody Order order) {
        return ResponseEntity.ok(order);
    }

    @GetMapping("/orders")
    Envelope<Order> find(@QueryParams Filter filter) {
        return new Envelope<>();
    }

    @PatchMapping("/orders")
    Flux<Order> edit(@RequestBody Patch<Order> patch) {
        return Flux.empty();
    }

    @PostMapping("/ranges")
    Linked<Signup> ranges(
            @RequestBody @Typed(naming = Naming.UPPER_CAMEL_CASE) @Size(max = 2) List<@Nullable Range> ranges) {
        return new Linked<>();
    }

    @PostMapping(path = "/signups", consumes = "application/x-www-form-urlencoded")
    String signUp(@RequestBody Signup signup) {
        return signup.fullName();
    }
}
