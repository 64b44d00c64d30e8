package example;

import dev.typedcodec.annotation.Default;
import dev.typedcodec.spring.QueryParams;
import dev.typedcodec.spring.TypedProperties;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.Min;
import java.util.List;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.context.properties.ConfigurationPropertiesScan;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

@SpringBootApplication
@ConfigurationPropertiesScan
@RestController
public class Shop {

    sealed interface Payment {
        record Card(@Default("2") @Min(0) int fee) implements Payment {}

        record Cash() implements Payment {}
    }

    @TypedProperties("shop")
    record Settings(@Default("{type: card}") Payment payment) {}

    record Order(
            @Email String customer, @Default("1") @Min(1) int quantity, Payment payment) {}

    record Filter(List<Integer> ids, @Default("20") int size) {}

    private final Settings settings;

    Shop(Settings settings) {
        this.settings = settings;
    }

    public static void main(String[] args) {
        SpringApplication.run(Shop.class, args);
    }

    @GetMapping("/settings")
    Settings settings() {
        return settings;
    }

    @PostMapping("/orders")
    Order order(@RequestBody Order order) {
        return order;
    }

    @GetMapping("/orders")
    Filter find(@QueryParams Filter filter) {
        return filter;
    }
}
