package dev.typedcodec.suite;

import static dev.typedcodec.problem.Code.DUPLICATE_KEY;
import static dev.typedcodec.problem.Code.MISSING;
import static dev.typedcodec.problem.Code.TOO_SHORT;
import static dev.typedcodec.problem.Code.TOO_SMALL;
import static dev.typedcodec.problem.Code.UNKNOWN_KEY;
import static dev.typedcodec.suite.Answers.codec;
import static dev.typedcodec.suite.Answers.json;
import static dev.typedcodec.suite.Answers.problem;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonAlias;
import com.fasterxml.jackson.annotation.JsonAnyGetter;
import com.fasterxml.jackson.annotation.JsonAnySetter;
import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.typedcodec.Codecs;
import dev.typedcodec.annotation.Default;
import dev.typedcodec.annotation.Secret;
import dev.typedcodec.annotation.Typed;
import dev.typedcodec.option.Naming;
import dev.typedcodec.option.Nullness;
import dev.typedcodec.option.UnknownKeys;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.Size;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.DisplayName;
import tools.jackson.databind.PropertyNamingStrategies;
import tools.jackson.databind.annotation.JsonNaming;

class MembersTest {

    record Renamed(
            @JsonProperty("id") @JsonAlias({"key", "ref"}) String identifier) {}

    @InEveryFormat
    @DisplayName("M4: a new name, and aliases that are only read")
    void renames(Medium medium) {
        medium.assertSpells(Renamed.class, new Renamed("a"), "{'id':'a'}");
        assertThat(medium.read(Renamed.class, "{'ref':'a'}")).isEqualTo(new Renamed("a"));
        assertThat(medium.problemsOf(Renamed.class, "{'identifier':'a'}")).containsExactly(problem("/id", MISSING));
        assertThat(medium.problemsOf(Renamed.class, "{'id':'a','key':'b'}"))
                .containsExactly(problem("/id", DUPLICATE_KEY));
    }

    record Leaf(int leafValue) {}

    record Branch(
            Leaf firstLeaf,
            @Typed(naming = Naming.LOWER_CAMEL_CASE) Leaf plainLeaf,
            Map<String, Leaf> byName) {}

    @JsonNaming(PropertyNamingStrategies.KebabCaseStrategy.class)
    record Tree(
            Leaf ownLeaf, @Typed(naming = Naming.SNAKE_CASE) Branch snakeBranch) {}

    @InEveryFormat
    @DisplayName("M5: naming for a type, for a subtree, and off again below")
    void namesByScope(Medium medium) {
        medium.assertSpells(
                Tree.class,
                new Tree(new Leaf(1), new Branch(new Leaf(2), new Leaf(3), Map.of("aKey", new Leaf(4)))),
                "{'own-leaf':{'leafValue':1},'snake-branch':{'first_leaf':{'leaf_value':2},'plain_leaf':{'leafValue':3},'by_name':{'aKey':{'leaf_value':4}}}}");
    }

    @InEveryFormat
    @DisplayName("M5: naming by a function, which leaves explicit names alone")
    void namesByFunction(Medium medium) {
        Codecs codecs = Codecs.builder().naming(name -> "x_" + name).build();
        medium.assertSpells(codecs.of(Leaf.class), new Leaf(1), "{'x_leafValue':1}");
        medium.assertSpells(codecs.of(Renamed.class), new Renamed("a"), "{'id':'a'}");
    }

    @Typed(nullness = Nullness.DECLARED, constraints = false)
    record Relaxed(Place place, @Size(max = 0) List<Leaf> leaves) {}

    @InEveryFormat
    void appliesATypesOptionsToAllOfItsMembersAndNoFurther(Medium medium) {
        assertThat(medium.read(Relaxed.class, "{'leaves':[{'leafValue':1}]}"))
                .isEqualTo(new Relaxed(null, List.of(new Leaf(1))));
        assertThat(medium.problemsOf(Relaxed.class, "{'place':{'floor':1}}"))
                .containsExactly(problem("/place/city", MISSING));
    }

    record Note(
            @Nullable String text,
            Optional<String> title,
            @JsonProperty(required = true) @Nullable String author,
            @Default("x") @Nullable String mark) {}

    record Folder(
            @Nullable String name, @Typed(omitNulls = true) List<Note> notes) {}

    @InEveryFormat.ButQueries
    @DisplayName("M6: nulls are left out, unless reading needs them")
    void omitsNulls(Medium medium) {
        Note note = new Note(null, Optional.empty(), null, null);
        medium.assertSpells(
                codec(Note.class).with(options -> options.omitNulls(true)), note, "{'author':null,'mark':null}");
        medium.assertSpells(
                Folder.class, new Folder(null, List.of(note)), "{'name':null,'notes':[{'author':null,'mark':null}]}");
    }

    @JsonInclude(JsonInclude.Include.NON_EMPTY)
    record Lists(List<String> required, @Default("[]") List<String> defaulted, Optional<String> optional) {}

    @InEveryFormat
    @DisplayName("M6: empties are left out, but never a required member")
    void omitsEmpties(Medium medium) {
        medium.assertSpells(Lists.class, new Lists(List.of(), List.of(), Optional.empty()), "{'required':[]}");
    }

    record Account(
            String name,
            @JsonIgnore Thread owner,

            @JsonProperty(access = JsonProperty.Access.READ_ONLY)
            long id,

            @JsonProperty(access = JsonProperty.Access.READ_ONLY) @Default("new")
            String state,

            @JsonProperty(access = JsonProperty.Access.WRITE_ONLY)
            String password) {

        @JsonProperty
        int nameLength() {
            return name.length();
        }
    }

    @InEveryFormat
    @DisplayName("M7: members that are never read, never written, or computed")
    void followsAccess(Medium medium) {
        String input = "{'name':'Ada','owner':1,'id':7,'state':'old','password':'p','nameLength':9}";
        Account account = medium.read(Account.class, input);
        assertThat(account).isEqualTo(new Account("Ada", null, 0, "new", "p"));
        assertThat(codec(Account.class).toJson(account))
                .isEqualTo(json("{'name':'Ada','id':0,'state':'new','nameLength':3}"));
        assertThat(medium.problemsOf(
                        codec(Account.class).with(options -> options.unknownKeys(UnknownKeys.REJECT)), input))
                .containsExactly(
                        problem("/id", UNKNOWN_KEY),
                        problem("/state", UNKNOWN_KEY),
                        problem("/nameLength", UNKNOWN_KEY));
    }

    @Typed(unknownKeys = UnknownKeys.REJECT)
    @JsonIgnoreProperties("legacy")
    record Strict(@Default("1") int epochs) {}

    @JsonIgnoreProperties(ignoreUnknown = true)
    record Loose(int epochs) {}

    @InEveryFormat
    @DisplayName("M8: unknown keys are ignored or refused")
    void treatsUnknownKeys(Medium medium) {
        assertThat(medium.read(Leaf.class, "{'other':{'a':[1]},'leafValue':1}")).isEqualTo(new Leaf(1));
        assertThat(medium.messagesOf(Strict.class, "{'epohcs':3,'legacy':1}"))
                .containsExactly("/epohcs: unknown key; did you mean \"epochs\"?");
        assertThat(medium.read(
                        codec(Loose.class).with(options -> options.unknownKeys(UnknownKeys.REJECT)),
                        "{'epochs':1,'other':2}"))
                .isEqualTo(new Loose(1));
    }

    record Open(String name, @JsonAnySetter @JsonAnyGetter Map<String, @Positive Integer> others) {}

    @InEveryFormat
    @DisplayName("M8: unknown keys are kept, and checked")
    void keepsUnknownKeys(Medium medium) {
        medium.assertSpells(Open.class, new Open("a", Map.of("others", 1)), "{'name':'a','others':1}");
        medium.assertSpells(Open.class, new Open("a", Map.of()), "{'name':'a'}");
        assertThat(medium.problemsOf(Open.class, "{'x':0,'name':'a'}")).containsExactly(problem("/x", TOO_SMALL));
    }

    record Place(@NotBlank String city, @Default("1") int floor) {}

    record Trip(
            String name,
            @JsonUnwrapped Place from,
            @JsonUnwrapped(prefix = "to_") @Nullable Place to) {}

    @InEveryFormat
    @DisplayName("M9: a nested record's keys stand in its parent")
    void unwraps(Medium medium) {
        medium.assertSpells(
                Trip.class,
                new Trip("a", new Place("b", 2), new Place("c", 3)),
                "{'name':'a','city':'b','floor':2,'to_city':'c','to_floor':3}");
        medium.assertSpells(Trip.class, new Trip("a", new Place("b", 2), null), "{'name':'a','city':'b','floor':2}");
        assertThat(medium.problemsOf(Trip.class, "{'name':'a','city':' ','to_floor':3}"))
                .containsExactly(problem("/city", TOO_SHORT), problem("/to_city", MISSING));
    }

    record Login(String user, @Secret String password) {}

    @InEveryFormat
    @DisplayName("M11: a secret is still written")
    void writesSecrets(Medium medium) {
        medium.assertSpells(Login.class, new Login("a", "hunter2"), "{'user':'a','password':'hunter2'}");
    }
}
