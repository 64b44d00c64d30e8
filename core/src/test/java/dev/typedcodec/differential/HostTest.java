package dev.typedcodec.differential;

import static dev.typedcodec.problem.Code.FORMAT;
import static dev.typedcodec.problem.Code.MISSING;
import static dev.typedcodec.problem.Code.NULL;
import static dev.typedcodec.problem.Code.TOO_SMALL;
import static dev.typedcodec.suite.Answers.json;
import static dev.typedcodec.suite.Answers.problem;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonRawValue;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonView;
import dev.typedcodec.Codec;
import dev.typedcodec.Codecs;
import dev.typedcodec.annotation.Default;
import dev.typedcodec.problem.DefinitionException;
import dev.typedcodec.suite.InEveryFormat;
import dev.typedcodec.suite.Medium;
import jakarta.validation.constraints.Min;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.module.SimpleModule;
import tools.jackson.databind.ser.std.ToStringSerializer;

/** The core beside an application's own mapper. */
class HostTest {

    enum Size {
        SMALL
    }

    record Product(String name, int cost, Size size) {}

    abstract static class ProductMixIn {
        @JsonProperty("title")
        String name;

        @JsonIgnore
        abstract int cost();
    }

    enum SizeMixIn {
        @JsonProperty("s")
        SMALL
    }

    @InEveryFormat
    void honoursMixIns(Medium medium) {
        TestHost host = new TestHost(
                JsonMapper.builder(), Map.of(Product.class, ProductMixIn.class, Size.class, SizeMixIn.class));
        medium.assertSpells(
                host.codecs().of(Product.class), new Product("a", 0, Size.SMALL), "{'title':'a','size':'s'}");
        assertThat(medium.problemsOf(host.codecs().of(Product.class), "{'size':'s'}"))
                .containsExactly(problem("/title", MISSING));
        assertThat(host.left).isEmpty();
    }

    interface Shape {}

    record Square(int side) implements Shape {}

    @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "kind")
    @JsonSubTypes(@JsonSubTypes.Type(value = Square.class, name = "sq"))
    interface ShapeMixIn {}

    @InEveryFormat
    void takesVariantsFromAMixIn(Medium medium) {
        TestHost host = new TestHost(JsonMapper.builder(), Map.of(Shape.class, ShapeMixIn.class));
        medium.assertSpells(host.codecs().of(Shape.class), new Square(2), "{'kind':'sq','side':2}");
    }

    @JsonView(Object.class)
    interface ViewMixIn {}

    @Test
    void leavesATypeWhoseMixInItCannotHonour() {
        TestHost host = new TestHost(JsonMapper.builder(), Map.of(Product.class, ViewMixIn.class));
        host.codecs().of(Product.class);
        assertThat(host.left)
                .containsExactly(entry(Product.class, "has @JsonView, which typed-codec does not support"));
    }

    record Raw(@JsonRawValue String json) {}

    record RawWithDefault(@JsonRawValue @Default("1") String json) {}

    @Test
    void refusesToLeaveATypeThatUsesAnAnnotationOfOurs() {
        Codecs codecs = new TestHost(JsonMapper.builder(), Map.of()).codecs();
        assertThat(codecs.toJson(List.of(new Raw("[1]")))).isEqualTo(json("[{'json':[1]}]"));
        assertThatThrownBy(() -> codecs.of(RawWithDefault.class))
                .isInstanceOf(DefinitionException.class)
                .hasMessageContaining("would ignore what it uses of typed-codec");
    }

    public static final class Legacy {
        @Min(1)
        public int count;
    }

    record Holder(Legacy legacy, @Min(1) int own) {}

    @InEveryFormat
    void handsAnUnknownMemberToJacksonAndStillChecksIt(Medium medium) {
        Codec<Holder> holders =
                new TestHost(JsonMapper.builder(), Map.of()).codecs().of(Holder.class);
        assertThat(holders.toJson(medium.read(holders, "{'legacy':{'count':2},'own':1}")))
                .isEqualTo(json("{'legacy':{'count':2},'own':1}"));
        assertThat(medium.problemsOf(holders, "{'legacy':{'count':0},'own':0}"))
                .containsExactly(problem("/legacy/count", TOO_SMALL), problem("/own", TOO_SMALL));
        assertThat(medium.problemsOf(holders, "{'legacy':{'count':'x'},'own':1}"))
                .containsExactly(problem("/legacy/count", FORMAT));
    }

    record Ids(Long one, List<Long> more, int plain) {}

    @InEveryFormat
    void readsBackNumbersThatTheApplicationQuotes(Medium medium) {
        TestHost host = new TestHost(
                JsonMapper.builder()
                        .addModule(new SimpleModule().addSerializer(Long.class, ToStringSerializer.instance)),
                Map.of());
        host.changed.add(Long.class);
        medium.assertSpells(
                host.codecs().of(Ids.class), new Ids(1L, List.of(2L), 3), "{'one':'1','more':['2'],'plain':3}");
    }

    static final class Products extends ArrayList<Product> {}

    static final class Shelves extends HashMap<String, Product> {}

    @InEveryFormat.ButQueries
    void takesTheApplicationsOwnCollectionClasses(Medium medium) {
        Codecs codecs = new TestHost(JsonMapper.builder(), Map.of()).codecs();

        assertThat(medium.problemsOf(codecs.of(Products.class), "[null,{'name':'a','size':'SMALL'}]"))
                .containsExactly(problem("/0", NULL), problem("/1/cost", MISSING));
        assertThat(medium.problemsOf(codecs.of(Shelves.class), "{'a':null}")).containsExactly(problem("/a", NULL));
        assertThat(medium.read(codecs.of(Shelves.class), "{'a':{'name':'a','cost':1,'size':'SMALL'}}"))
                .isInstanceOf(Shelves.class)
                .containsExactly(entry("a", new Product("a", 1, Size.SMALL)));
    }

    @JsonIgnoreProperties("hidden")
    static final class Labels extends HashMap<String, String> {}

    @Test
    void leavesAnAnnotatedCollectionClassToJacksonAndStillChecksIt() {
        Codec<Labels> labels =
                new TestHost(JsonMapper.builder(), Map.of()).codecs().of(Labels.class);

        assertThat(Medium.JSON.read(labels, "{'a':'b','hidden':'c'}")).containsExactly(entry("a", "b"));
        assertThat(Medium.JSON.problemsOf(labels, "{'a':null}")).containsExactly(problem("/a", NULL));
    }
}
