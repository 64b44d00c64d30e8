package dev.typedcodec.manual;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonAlias;
import com.fasterxml.jackson.annotation.JsonAnyGetter;
import com.fasterxml.jackson.annotation.JsonAnySetter;
import com.fasterxml.jackson.annotation.JsonEnumDefaultValue;
import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.annotation.JsonValue;
import dev.typedcodec.Codec;
import dev.typedcodec.Codecs;
import dev.typedcodec.Encodable;
import dev.typedcodec.annotation.Default;
import dev.typedcodec.annotation.Typed;
import dev.typedcodec.option.Naming;
import dev.typedcodec.type.Omittable;
import dev.typedcodec.type.TypeRef;
import java.io.StringReader;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class TypesExamplesTest {

    private final Codecs codecs = Codecs.standard();

    @Test
    void records() {
        record Line(String sku, BigDecimal price) {}
        record Order(List<Line> lines, OffsetDateTime placed) {}

        Order order = codecs.of(Order.class).fromJson("""
                {"lines": [{"sku": "a", "price": 1.10}], "placed": "2026-03-01T10:00:00+02:00"}""");

        assertThat(order.lines().get(0).price()).hasToString("1.10");
        assertThat(order.placed().getOffset()).hasToString("+02:00");
    }

    @Test
    void presence() {
        record Edit(@Default("[64, 64]") List<Integer> layers, Omittable<@Nullable String> note) {}
        Codec<Edit> edits = codecs.of(Edit.class);

        assertThat(edits.fromJson("{}")).isEqualTo(new Edit(List.of(64, 64), Omittable.omitted()));
        assertThat(edits.fromJson("{\"note\": null}").note()).isEqualTo(Omittable.of(null));
    }

    @Test
    void scalars() {
        enum Device {
            @JsonProperty("gpu")
            GPU,
            @JsonEnumDefaultValue
            OTHER
        }
        record Job(Device device, byte[] seed) {}

        Job job = codecs.of(Job.class).fromJson("{\"device\": \"tpu\", \"seed\": \"AQI=\"}");

        assertThat(job.device()).isEqualTo(Device.OTHER);
        assertThat(job.seed()).containsExactly(1, 2);
    }

    @Test
    void dates() {
        record Visit(@JsonFormat(pattern = "dd.MM.yyyy") LocalDate day, Instant seen) {}
        Codecs epoch =
                Codecs.builder().epochDates(Instant.class, ChronoUnit.MILLIS).build();

        assertThat(epoch.toJson(new Visit(LocalDate.of(2026, 3, 1), Instant.ofEpochSecond(2))))
                .isEqualTo("{\"day\":\"01.03.2026\",\"seen\":2000}");
    }

    @Test
    void shapes() {
        record Sku(@JsonValue String code) {}
        @JsonFormat(shape = JsonFormat.Shape.ARRAY)
        record Shelf(String aisle, int row) {}
        record Stock(Map<Sku, Set<Shelf>> shelves) {}

        assertThat(codecs.toJson(new Stock(Map.of(new Sku("a1"), Set.of(new Shelf("B", 4))))))
                .isEqualTo("{\"shelves\":{\"a1\":[[\"B\",4]]}}");
    }

    @Test
    void generics() {
        record Tree<T>(T value, @Default("[]") List<Tree<T>> children) {}
        Codec<Tree<@Nullable Object>> trees = codecs.of(new TypeRef<Tree<@Nullable Object>>() {});

        Tree<@Nullable Object> tree = trees.fromJson("{\"value\": null, \"children\": [{\"value\": 0.10}]}");

        assertThat(tree.children().get(0).value()).isEqualTo(new BigDecimal("0.10"));
    }

    @Typed
    static class Customer {
        public String name;
        public int seats = 1;
    }

    @Test
    void classes() {
        Customer customer = codecs.of(Customer.class).fromJson("{\"name\": \"Ada\"}");

        assertThat(customer.seats).isEqualTo(1);
    }

    @Test
    void names() {
        record Address(String postCode) {}
        record User(
                @JsonProperty("id") @JsonAlias("key") int number,
                String firstName,
                @Typed(naming = Naming.KEBAB_CASE) Address home) {}
        Codecs snake = Codecs.builder().naming(Naming.SNAKE_CASE).build();

        assertThat(snake.toJson(new User(1, "Ada", new Address("N1"))))
                .isEqualTo("{\"id\":1,\"first_name\":\"Ada\",\"home\":{\"post-code\":\"N1\"}}");
    }

    @Test
    void leavingOut() {
        @Typed(omitNulls = true)
        record User(
                @Nullable String nickname,

                @JsonProperty(access = JsonProperty.Access.WRITE_ONLY)
                String pin) {
            @JsonProperty
            boolean hasPin() {
                return !pin.isEmpty();
            }
        }

        assertThat(codecs.toJson(new User(null, "1234"))).isEqualTo("{\"hasPin\":true}");
    }

    @Test
    void otherKeys() {
        record Paging(@Default("0") int page) {}
        record Search(
                @JsonUnwrapped Paging paging,
                @JsonAnySetter @JsonAnyGetter Map<String, String> terms) {}

        assertThat(codecs.of(Search.class).fromJson("{\"page\": 2, \"colour\": \"red\"}"))
                .isEqualTo(new Search(new Paging(2), Map.of("colour", "red")));
    }

    @Test
    void ways() {
        record Point(int x, int y) implements Encodable {}
        Codec<Point> points = codecs.of(Point.class);

        assertThat(points.fromJson(new StringReader("{\"x\": 1, \"y\": 2}"))).isEqualTo(new Point(1, 2));
        assertThat(points.fromMap(Map.of("x", 1, "y", 2))).isEqualTo(new Point(1, 2));
        assertThat(new Point(1, 2).toMap()).isEqualTo(Map.of("x", 1, "y", 2));
    }
}
