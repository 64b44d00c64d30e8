package dev.typedcodec.spring.internal.host;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.typedcodec.annotation.Default;
import jakarta.validation.constraints.Min;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.springframework.http.converter.HttpMessageNotWritableException;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.jsontype.NamedType;

/** Our types inside foreign ones that use more of Jackson than plain members. */
class HandBackTest {

    private final Guest guest = new Guest(new JsonMapper());

    record Pet(String name, @Default("1") @Min(1) int age) {}

    @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "kind")
    @JsonSubTypes({
        @JsonSubTypes.Type(value = Dog.class, name = "dog"),
        @JsonSubTypes.Type(value = Cat.class, name = "cat")
    })
    interface Animal {}

    record Dog(String name) implements Animal {}

    static class Cat implements Animal {
        public int lives;
    }

    @JsonTypeInfo(use = JsonTypeInfo.Id.SIMPLE_NAME, include = JsonTypeInfo.As.WRAPPER_OBJECT)
    sealed interface Toy {
        record Ball(@Min(1) int size) implements Toy {}
    }

    @JsonTypeInfo(use = JsonTypeInfo.Id.NAME)
    interface Plugin {}

    record Audit(int level) implements Plugin {}

    static class Home {
        public List<Animal> animals;
        public Toy toy;
    }

    static class Model {
        @JsonUnwrapped(prefix = "pet_")
        public Pet pet;

        public String self;
    }

    static class Discreet {
        @JsonIgnoreProperties("age")
        public Pet pet = new Pet("Rex", 3);
    }

    record Owner(String name, Link link) {}

    static class Link {
        public Owner next;
    }

    @Test
    void writesEachTagOnce() throws IOException {
        String home = "{'animals':[{'kind':'dog','name':'Rex'},{'kind':'cat','lives':9}],'toy':{'Ball':{'size':2}}}";

        assertThat(guest.write(guest.read(Home.class, home))).isEqualTo(home.replace('\'', '"'));
    }

    @Test
    void checksTheVariantsOfAForeignBaseWhereverTheirTagStands() {
        assertThat(guest.problems(
                        Home.class, "{'animals':[{'kind':'dog'},{'name':5,'kind':'dog'}],'toy':{'Ball':{'size':0}}}"))
                .containsExactly("/animals/0/name missing", "/animals/1/name type", "/toy/Ball/size too_small");
    }

    @Test
    void keepsANameThatIsRegisteredInTheMapper() throws IOException {
        Guest naming = new Guest(JsonMapper.builder()
                .registerSubtypes(new NamedType(Audit.class, "audit-v2"))
                .build());

        assertThat(naming.write(new Audit(1))).isEqualTo("{\"@type\":\"audit-v2\",\"level\":1}");
    }

    @Test
    void unwraps() throws IOException {
        assertThat(guest.write(guest.read(Model.class, "{'self':'/1','pet_name':'Rex'}")))
                .isEqualTo("{\"pet_name\":\"Rex\",\"pet_age\":1,\"self\":\"/1\"}");
        assertThat(guest.problems(Model.class, "{'self':'/1','pet_age':0}"))
                .containsExactly("/pet_age too_small", "/pet_name missing");
    }

    @Test
    void showsNothingThatAForeignMemberHides() throws IOException {
        assertThat(guest.write(new Discreet())).isEqualTo("{\"pet\":{\"name\":\"Rex\"}}");
    }

    @Test
    void followsTypesThatHoldEachOther() {
        assertThat(guest.problems(Owner.class, "{'name':'a','link':{'next':{'link':{'next':{'name':1,'link':{}}}}}}"))
                .containsExactly("/link/next/link/next/name type", "/link/next/name missing");
    }

    @Test
    void refusesDeepNestingThroughBothLibrariesWithoutOverflowing() {
        for (int levels : new int[] {240, 5000}) {
            String deep = "{'name':'a','link':{'next':".repeat(levels) + "1" + "}}".repeat(levels);
            assertThat(guest.problems(Owner.class, deep))
                    .singleElement()
                    .asString()
                    .matches(".* (type|limit)");
        }
    }

    @Test
    void failsCleanlyOnACycleThroughBothLibraries() {
        Owner owner = new Owner("a", new Link());
        owner.link().next = owner;

        assertThatThrownBy(() -> guest.write(owner)).isInstanceOf(HttpMessageNotWritableException.class);
    }
}
