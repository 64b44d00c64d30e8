package dev.typedcodec.differential;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonTypeName;
import com.fasterxml.jackson.annotation.JsonValue;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Each form of {@code @JsonTypeInfo} that both libraries take. */
final class UnionSamples {

    private UnionSamples() {}

    @JsonTypeInfo(use = JsonTypeInfo.Id.NAME)
    sealed interface ByName {
        record One(int a) implements ByName {}
    }

    @JsonTypeInfo(use = JsonTypeInfo.Id.SIMPLE_NAME, property = "kind")
    sealed interface BySimpleName {
        record One(int a) implements BySimpleName {}

        @JsonTypeName("second")
        record Two(int a) implements BySimpleName {}
    }

    @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "kind")
    @JsonSubTypes({
        @JsonSubTypes.Type(value = Listed.One.class, name = "one"),
        @JsonSubTypes.Type(
                value = Listed.Two.class,
                names = {"two", "2"}),
        @JsonSubTypes.Type(value = Listed.Three.class, name = "listed")
    })
    interface Listed {
        record One(int a) implements Listed {}

        record Two(int a) implements Listed {}

        @JsonTypeName("own")
        record Three(int a) implements Listed {}
    }

    @JsonTypeInfo(use = JsonTypeInfo.Id.SIMPLE_NAME, include = JsonTypeInfo.As.WRAPPER_OBJECT)
    sealed interface InObject {
        record One(int a) implements InObject {}

        record Text(@JsonValue String text) implements InObject {}
    }

    @JsonTypeInfo(use = JsonTypeInfo.Id.SIMPLE_NAME, include = JsonTypeInfo.As.WRAPPER_ARRAY)
    sealed interface InArray {
        record One(int a) implements InArray {}
    }

    @JsonTypeInfo(
            use = JsonTypeInfo.Id.SIMPLE_NAME,
            include = JsonTypeInfo.As.EXISTING_PROPERTY,
            property = "kind",
            visible = true)
    sealed interface Existing {
        record Stored(String kind, int a) implements Existing {}

        record Derived(int a) implements Existing {
            @JsonProperty
            String kind() {
                return "Derived";
            }
        }
    }

    @JsonTypeInfo(use = JsonTypeInfo.Id.DEDUCTION)
    sealed interface Deduced {
        record One(int a) implements Deduced {}

        record Two(int b) implements Deduced {}
    }

    @JsonTypeInfo(use = JsonTypeInfo.Id.SIMPLE_NAME, defaultImpl = Base.class)
    @JsonSubTypes(@JsonSubTypes.Type(Derived.class))
    static class Base {
        public int a = 1;
    }

    static class Derived extends Base {
        public int b = 2;
    }

    record Unions(
            ByName a,
            List<BySimpleName> b,
            List<Listed> c,
            List<InObject> d,
            InArray e,
            List<Existing> f,
            List<Deduced> g,
            List<Base> h,
            Map<String, InObject> i,
            Optional<InArray> j) {}

    static Stream<Object> unions() {
        return Stream.of(
                new ByName.One(1),
                new InObject.One(1),
                new InArray.One(1),
                new Existing.Stored("Stored", 1),
                new Derived(),
                new Unions(
                        new ByName.One(1),
                        List.of(new BySimpleName.One(1), new BySimpleName.Two(2)),
                        List.of(new Listed.One(1), new Listed.Two(2), new Listed.Three(3)),
                        List.of(new InObject.One(1), new InObject.Text("a")),
                        new InArray.One(1),
                        List.of(new Existing.Stored("Stored", 1)),
                        List.of(new Deduced.One(1), new Deduced.Two(2)),
                        List.of(new Base(), new Derived()),
                        Map.of("k", new InObject.One(1)),
                        Optional.of(new InArray.One(1))));
    }
}
