package dev.typedcodec.robustness;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.typedcodec.Codecs;
import dev.typedcodec.Encodable;
import dev.typedcodec.Format;
import dev.typedcodec.annotation.Default;
import dev.typedcodec.annotation.Satisfies;
import dev.typedcodec.type.TypeRef;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.Min;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.annotation.JsonSerialize;
import tools.jackson.databind.ser.std.ToStringSerializer;

/** An application's code, which a test loads by a class loader that it then drops. */
public final class Reloaded implements Supplier<String> {

    enum Kind {
        @JsonProperty("small")
        SMALL
    }

    sealed interface Part {}

    record Leaf(
            @Email String mail,
            @Default("small") Kind kind,
            @Min(value = 1, message = "at least {value}") int size) implements Part, Encodable {}

    record Whole(
            List<Part> parts,
            @Nullable Object extra,
            @JsonSerialize(using = ToStringSerializer.class) Kind kind) {}

    @Override
    public String get() {
        Codecs codecs = Codecs.standard();
        Leaf leaf = codecs.of(Leaf.class).fromJson("{\"mail\":\"a@example.com\",\"size\":1}");
        Whole whole = new Whole(List.of(leaf), leaf, Kind.SMALL);
        codecs.of(Whole.class).validate(new Whole(List.of(new Leaf("a", Kind.SMALL, 0)), leaf, Kind.SMALL));
        codecs.of(Object.class).validate(whole);
        codecs.of(new TypeRef<Map<String, Whole>>() {}).write(Format.YAML, Map.of("a", whole));
        codecs.of(new TypeRef<List<@Email String>>() {}).fromJson("[\"a@example.com\"]");
        codecs.of(new TypeRef<List<@Satisfies(Short.class) String>>() {}).fromJson("[\"a\"]");
        codecs.of(Object.class).fromPlain(List.of(leaf));
        codecs.toJson(Map.of(Kind.SMALL, List.of(whole)));
        return leaf.toJson();
    }

    static final class Short implements Predicate<String> {
        @Override
        public boolean test(String text) {
            return text.length() < 9;
        }
    }
}
