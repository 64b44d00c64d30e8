package dev.typedcodec.manual;

import static org.assertj.core.api.Assertions.assertThat;

import dev.typedcodec.Codec;
import dev.typedcodec.Codecs;
import dev.typedcodec.option.Coercion;
import dev.typedcodec.option.Limits;
import dev.typedcodec.option.Nullness;
import dev.typedcodec.problem.Code;
import dev.typedcodec.spi.AdaptedBy;
import dev.typedcodec.spi.Adapter;
import dev.typedcodec.spi.Input;
import dev.typedcodec.spi.Output;
import jakarta.validation.constraints.Max;
import java.math.BigDecimal;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.annotation.JsonSerialize;
import tools.jackson.databind.ser.std.ToStringSerializer;

class ExtendingExamplesTest {

    private final Codecs codecs = Codecs.standard();

    @Test
    void conversion() {
        record Money(BigDecimal amount) {}
        Codecs custom = Codecs.builder()
                .convert(Money.class, BigDecimal.class, Money::new, Money::amount)
                .build();

        assertThat(custom.of(Money.class).fromJson("9.90")).isEqualTo(new Money(new BigDecimal("9.90")));
    }

    static final class PercentAdapter implements Adapter<Integer> {
        @Override
        public Integer read(Input input) {
            String text = input.readString();
            if (!text.matches("\\d{1,3}%")) {
                throw input.reject(Code.FORMAT, "must be a percentage, such as 15%");
            }
            return Integer.valueOf(text.replace("%", ""));
        }

        @Override
        public void write(Output output, Integer value) {
            output.writeString(value + "%");
        }
    }

    @Test
    void adapter() {
        record Offer(
                @AdaptedBy(PercentAdapter.class) @Max(50) int discount) {}

        assertThat(codecs.of(Offer.class).fromJson("{\"discount\": \"15%\"}")).isEqualTo(new Offer(15));
    }

    record Stripping(Adapter<String> next) implements Adapter<String> {
        @Override
        public String read(Input input) {
            return next.read(input).strip();
        }

        @Override
        public void write(Output output, String value) {
            next.write(output, value);
        }
    }

    @Test
    void factory() {
        Codecs stripping = Codecs.builder()
                .factory(request -> request.rawType() == String.class ? new Stripping(request.next()) : null)
                .build();

        assertThat(stripping.of(String[].class).fromJson("[\" a \"]")).containsExactly("a");
    }

    @Test
    void serializer() {
        record Account(
                @JsonSerialize(using = ToStringSerializer.class)
                long id) {}

        assertThat(codecs.toJson(new Account(7))).isEqualTo("{\"id\":\"7\"}");
        assertThat(codecs.of(Account.class).fromJson("{\"id\":\"7\"}")).isEqualTo(new Account(7));
    }

    @Test
    void options() {
        record Row(int count, String note) {}
        Codec<Row> lenient = codecs.of(Row.class)
                .with(options -> options.coercion(Coercion.LENIENT)
                        .nullness(Nullness.DECLARED)
                        .limits(Limits.standard().withMaxDepth(10)));

        assertThat(lenient.fromJson("{\"count\": \"5\"}")).isEqualTo(new Row(5, null));
    }
}
