package dev.typedcodec.internal.model.check;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.validation.Validation;
import jakarta.validation.Validator;
import jakarta.validation.constraints.Email;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PlainEmailTest {

    record Contact(@Email String address) {}

    private static final List<String> PIECES =
            List.of("a", "Z", "7", "bc", "xn--", "x".repeat(31), ".", "-", "_", "+", " ", "é", "@");

    @Test
    void confirmsOnlyWhatHibernateValidatorAccepts() {
        Validator validator = Validation.buildDefaultValidatorFactory().getValidator();
        Random random = new Random(5);

        List<String> confirmed = Stream.generate(() -> part(random) + "@" + part(random))
                .limit(50_000)
                .filter(PlainEmail::confirms)
                .toList();

        assertThat(confirmed)
                .hasSizeGreaterThan(500)
                .allMatch(address -> validator.validate(new Contact(address)).isEmpty());
        assertThat(List.of("", "a", "a@", "@a")).noneMatch(PlainEmail::confirms);
    }

    private static String part(Random random) {
        return random.ints(random.nextInt(6), 0, PIECES.size())
                .mapToObj(PIECES::get)
                .collect(Collectors.joining());
    }
}
