package dev.typedcodec.spring.body;

import static org.assertj.core.api.Assertions.assertThat;

import dev.typedcodec.Codecs;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.springframework.boot.SpringBootConfiguration;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.boot.context.annotation.ImportCandidates;
import org.springframework.boot.health.contributor.Health;
import org.springframework.boot.health.contributor.HealthIndicator;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.core.io.ByteArrayResource;
import org.springframework.http.HttpStatus;
import org.springframework.http.ProblemDetail;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.server.ResponseStatusException;

/** One ordinary application, with the starter's auto-configurations and without them. */
class DropInTest {

    enum Plan {
        FREE,
        PAID
    }

    record Address(String streetName, @Nullable String flatNumber) {}

    record Customer(
            UUID customerId,
            String fullName,
            Plan plan,
            Instant joinedAt,
            LocalDate bornOn,
            ZonedDateTime seenAt,
            BigDecimal balance,
            double score,
            List<Address> addresses,
            Map<String, Integer> visits,
            Optional<String> nickName,
            byte[] avatar,
            Legacy legacy) {}

    static class Legacy {
        public String oldName = "é\u2028</script>";
        public Object payload = Map.of("ratio", 1e-7);
        public Date since = new Date(0);
    }

    private static final Customer CUSTOMER = new Customer(
            new UUID(1, 2),
            "Zoë \"Z\" \uD83D\uDE00",
            Plan.PAID,
            Instant.ofEpochMilli(1500),
            LocalDate.of(1990, 1, 2),
            ZonedDateTime.parse("2026-03-01T10:00Z[UTC]"),
            new BigDecimal("1.10"),
            1e21,
            List.of(new Address("High St", null)),
            Map.of(),
            Optional.empty(),
            new byte[] {1, 2},
            new Legacy());

    @SpringBootConfiguration
    @EnableAutoConfiguration
    @RestController
    static class Ordinary {

        @Bean
        HealthIndicator address() {
            return () ->
                    Health.up().withDetail("at", new Address("High St", null)).build();
        }

        @GetMapping("/{kind}")
        Object get(@PathVariable String kind) {
            return switch (kind) {
                case "string" -> "plain é";
                case "bytes" -> new byte[] {0, -1};
                case "resource" -> new ByteArrayResource(new byte[] {1, 2, 3});
                case "problem" -> ProblemDetail.forStatusAndDetail(HttpStatus.CONFLICT, "taken");
                case "pojo" -> new Legacy();
                case "record" -> CUSTOMER;
                case "map" -> Map.of("all", List.of(CUSTOMER));
                default -> throw new ResponseStatusException(HttpStatus.GONE);
            };
        }

        @PostMapping("/record")
        Customer record(@RequestBody Customer customer) {
            return customer;
        }

        @PostMapping("/pojo")
        Legacy pojo(@RequestBody Legacy legacy) {
            return legacy;
        }
    }

    @Test
    @DisplayName("D1, D2")
    void answersByteForByteAsBefore() {
        String ours = ImportCandidates.load(AutoConfiguration.class, null).getCandidates().stream()
                .filter(name -> name.startsWith("dev.typedcodec."))
                .collect(Collectors.joining(","));

        assertThat(answers(""))
                .containsExactlyElementsOf(answers(ours))
                .anyMatch(answer -> answer.contains("street_name"));
    }

    private static List<String> answers(String excluded) {
        try (ConfigurableApplicationContext context = new SpringApplicationBuilder(Ordinary.class)
                .properties(
                        "server.port=0",
                        "server.address=127.0.0.1",
                        "spring.main.banner-mode=off",
                        "logging.level.root=off",
                        "spring.mvc.problemdetails.enabled=true",
                        "management.endpoint.health.show-details=always",
                        "management.health.defaults.enabled=false",
                        "spring.jackson.property-naming-strategy=SNAKE_CASE",
                        "spring.jackson.default-property-inclusion=non_null",
                        "spring.jackson.serialization.indent-output=true",
                        "spring.autoconfigure.exclude=" + excluded)
                .run()) {
            assertThat(context.getBeanNamesForType(Codecs.class)).hasSize(excluded.isEmpty() ? 1 : 0);
            Caller caller =
                    new Caller(context.getEnvironment().getRequiredProperty("local.server.port", Integer.class));
            List<Caller.Answer> answers = new ArrayList<>();
            for (String path : List.of(
                    "string",
                    "bytes",
                    "resource",
                    "problem",
                    "pojo",
                    "record",
                    "map",
                    "gone",
                    "actuator/health",
                    "actuator")) {
                answers.add(caller.get("/" + path));
                answers.add(caller.get("/" + path, "Accept", "application/json"));
            }
            answers.add(caller.get("/pojo", "Accept", "application/xml"));
            answers.add(caller.get("/pojo", "Accept", "application/yaml"));
            answers.add(caller.get("/record", "Accept", "image/png"));
            answers.add(caller.post("/record", caller.get("/record").bytes(), "application/json"));
            answers.add(caller.post("/record", new byte[] {1}, "image/png"));
            answers.add(caller.post("/pojo", "{'old_name':5,'old_name':null}"));
            answers.add(caller.post("/pojo", "{"));
            return answers.stream()
                    .map(answer -> answer.status() + " " + answer.contentType() + " "
                            + new String(answer.bytes(), StandardCharsets.ISO_8859_1).replace(":" + caller.port(), ""))
                    .toList();
        }
    }
}
