package dev.typedcodec.manual;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonTypeName;
import com.fasterxml.jackson.annotation.JsonValue;
import dev.typedcodec.Codec;
import dev.typedcodec.Codecs;
import dev.typedcodec.annotation.Default;
import dev.typedcodec.annotation.Untagged;
import java.net.URI;
import java.util.Set;
import org.junit.jupiter.api.Test;

class VariantsExamplesTest {

    private final Codecs codecs = Codecs.standard();

    sealed interface Optimizer {
        record Adam(@Default("0.001") double lr) implements Optimizer {}

        record MomentumSgd(double lr, @Default("0.9") double momentum) implements Optimizer {}
    }

    @Test
    void tagged() {
        Optimizer optimizer = codecs.of(Optimizer.class).fromJson("{\"lr\": 0.1, \"type\": \"momentum-sgd\"}");

        assertThat(codecs.toJson(optimizer)).isEqualTo("{\"type\":\"momentum-sgd\",\"lr\":0.1,\"momentum\":0.9}");
    }

    @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "event", defaultImpl = Event.Other.class)
    sealed interface Event {
        @JsonTypeName("user.created")
        record Created(String name) implements Event {}

        record Other() implements Event {}
    }

    @Test
    void renamed() {
        assertThat(codecs.of(Event.class).fromJson("{\"event\": \"user.renamed\"}"))
                .isEqualTo(new Event.Other());
    }

    @Untagged
    sealed interface Reference {
        record ByNumber(int id) implements Reference {}

        record ByCode(String id) implements Reference {}

        record Link(@JsonValue URI uri) implements Reference {}
    }

    @Test
    void untagged() {
        Codec<Reference> references = codecs.of(Reference.class);

        assertThat(references.fromJson("{\"id\": 7}")).isInstanceOf(Reference.ByNumber.class);
        assertThat(references.fromJson("{\"id\": \"x7\"}")).isInstanceOf(Reference.ByCode.class);
        assertThat(references.fromJson("\"urn:run:7\"")).isInstanceOf(Reference.Link.class);
    }

    @Test
    void registered() {
        interface Callback {}
        record Webhook(String url) implements Callback {}
        Codecs open = Codecs.builder()
                .subtype(Callback.class, "webhook", Webhook.class)
                .build();

        assertThat(open.of(Callback.class).fromJson("{\"type\": \"webhook\", \"url\": \"/hook\"}"))
                .isEqualTo(new Webhook("/hook"));
    }

    @Test
    void selfDescribing() {
        record Point(int x) {}
        Codec<Object> any = Codecs.builder()
                .typeKey("@type")
                .subtype(Object.class, "point", Point.class)
                .keepCollectionKinds(true)
                .build()
                .of(Object.class);

        String json = any.toJson(Set.of(new Point(1)));

        assertThat(json).isEqualTo("{\"@type\":\"set\",\"value\":[{\"@type\":\"point\",\"x\":1}]}");
        assertThat(any.fromJson(json)).isEqualTo(Set.of(new Point(1)));
    }
}
