package dev.typedcodec.suite;

import static dev.typedcodec.problem.Code.TYPE;
import static dev.typedcodec.problem.Code.UNKNOWN_VARIANT;
import static dev.typedcodec.suite.Answers.codec;
import static dev.typedcodec.suite.Answers.json;
import static dev.typedcodec.suite.Answers.problem;
import static dev.typedcodec.suite.Answers.problemsOf;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonTypeName;
import com.fasterxml.jackson.annotation.JsonValue;
import dev.typedcodec.Codec;
import dev.typedcodec.Codecs;
import dev.typedcodec.annotation.Default;
import dev.typedcodec.annotation.Untagged;
import dev.typedcodec.type.TypeRef;
import jakarta.validation.constraints.Positive;
import java.math.BigDecimal;
import java.net.URI;
import java.time.LocalDate;
import java.time.Year;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;

class VariantsTest {

    sealed interface Payment {
        record Cash() implements Payment {}

        sealed interface Electronic extends Payment {}

        record Card(
                @Positive BigDecimal amount, @Default("3") int retries) implements Electronic {}

        record BankTransfer(String iban) implements Electronic {}
    }

    record Till(List<Payment> payments) {}

    @InEveryFormat
    @DisplayName("U1: a sealed type needs no annotation")
    void tagsVariants(Medium medium) {
        medium.assertSpells(
                Till.class,
                new Till(List.of(
                        new Payment.Cash(), new Payment.Card(BigDecimal.ONE, 2), new Payment.BankTransfer("x"))),
                "{'payments':[{'type':'cash'},{'type':'card','amount':1,'retries':2},{'type':'bank-transfer','iban':'x'}]}");
    }

    @InEveryFormat
    @DisplayName("Case U4: a late tag loses no digit")
    void readsALateTag(Medium medium) {
        assertThat(medium.read(Payment.class, "{'amount':0.10,'type':'card'}"))
                .isEqualTo(new Payment.Card(new BigDecimal("0.10"), 3));
    }

    @InEveryFormat
    void reportsTheProblemsOfEachVariant(Medium medium) {
        assertThat(medium.messagesOf(
                        Till.class,
                        "{'payments':[{'type':'crad'},{'amount':0,'type':'card'},{'type':'bank-transfer'}]}"))
                .containsExactly(
                        "/payments/0/type: must be one of \"cash\", \"card\", \"bank-transfer\"; did you mean \"card\"?",
                        "/payments/1/amount: must be greater than 0",
                        "/payments/2/iban: is required");
    }

    @InEveryFormat
    void tagsAVariantThatIsUsedByItself(Medium medium) {
        medium.assertSpells(
                Payment.BankTransfer.class, new Payment.BankTransfer("x"), "{'type':'bank-transfer','iban':'x'}");
        assertThat(medium.read(Payment.BankTransfer.class, "{'iban':'x'}")).isEqualTo(new Payment.BankTransfer("x"));
        assertThat(medium.problemsOf(Payment.BankTransfer.class, "{'type':'card','iban':'x'}"))
                .containsExactly(problem("/type", UNKNOWN_VARIANT));
        assertThat(medium.problemsOf(Payment.Electronic.class, "{'type':'cash'}"))
                .containsExactly(problem("/type", UNKNOWN_VARIANT));
    }

    @InEveryFormat
    void namesAMisspelledTagInsteadOfChoosingAnotherVariant(Medium medium) {
        assertThat(medium.messagesOf(Payment.class, "{'typ':'card'}"))
                .containsExactly("/type: is required; found \"typ\", did you mean \"type\"?");
    }

    @JsonTypeInfo(use = JsonTypeInfo.Id.SIMPLE_NAME, property = "kind", visible = true)
    sealed interface Visible {
        record One(@Nullable String kind) implements Visible {}
    }

    @InEveryFormat
    void writesTheTagForAVisibleMemberThatIsNull(Medium medium) {
        assertThat(medium.roundTrip(codec(Visible.class), new Visible.One(null)))
                .isEqualTo(new Visible.One("One"));
    }

    @Untagged
    sealed interface Single {
        record Count(@JsonValue int count) implements Single {}
    }

    @InEveryFormat.ThatMarksKinds
    void refusesAnObjectWhereNoVariantIsOne(Medium medium) {
        assertThat(medium.messagesOf(Single.class, "{'a':1}"))
                .containsExactly(": must be a single value or a list, not an object");
    }

    record Envelope<T>(T body) {}

    @Test
    @DisplayName("Case U5: a variant has its tag wherever it is written")
    void writesTheTagEverywhere() {
        Payment cash = new Payment.Cash();
        assertThat(Codecs.standard().toJson(Map.of("a", List.of(new Envelope<>(cash)))))
                .isEqualTo(json("{'a':[{'body':{'type':'cash'}}]}"));
        assertThat(codec(new TypeRef<Envelope<Payment>>() {}).toJson(new Envelope<>(cash)))
                .isEqualTo(json("{'body':{'type':'cash'}}"));
    }

    @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "kind", defaultImpl = Event.Other.class)
    sealed interface Event {
        @JsonTypeName("in")
        record Login(String user) implements Event {}

        record Other(@Nullable String user) implements Event {}
    }

    @InEveryFormat
    @DisplayName("U1: defaultImpl takes an absent or unknown tag")
    void fallsBackToDefaultImpl(Medium medium) {
        medium.assertSpells(Event.class, new Event.Login("a"), "{'kind':'in','user':'a'}");
        assertThat(medium.read(Event.class, "{'user':'a'}")).isEqualTo(new Event.Other("a"));
        assertThat(medium.read(Event.class, "{'kind':'new','user':'a'}")).isEqualTo(new Event.Other("a"));
    }

    @Untagged
    sealed interface Position {
        record Point(int x, int y) implements Position {}

        record Point3(int x, int y, int z) implements Position {}

        record Named(String name, @Nullable String note) implements Position {}

        record Titled(String name, @Nullable String title) implements Position {}
    }

    @InEveryFormat
    @DisplayName("Case U2: the variant that knows the most keys is chosen, even if a value is bad")
    void choosesByKeys(Medium medium) {
        medium.assertSpells(Position.class, new Position.Point(1, 2), "{'x':1,'y':2}");
        medium.assertSpells(Position.class, new Position.Point3(1, 2, 3), "{'x':1,'y':2,'z':3}");
        assertThat(medium.problemsOf(Position.class, "{'x':1,'y':2,'z':'bad'}")).containsExactly(problem("/z", TYPE));
    }

    @InEveryFormat
    @DisplayName("Case U3: where no variant fits, the closest is named")
    void namesTheClosest(Medium medium) {
        assertThat(medium.messagesOf(Position.class, "{'x':1}"))
                .containsExactly("/y: is required (the closest variant is \"point\")");
    }

    @InEveryFormat
    void refusesATie(Medium medium) {
        assertThat(medium.messagesOf(Position.class, "{'name':'a'}"))
                .containsExactly(": fits the variants \"named\", \"titled\" equally well");
    }

    sealed interface Reference {
        record ByNumber(int id) implements Reference {}

        record ByName(String id) implements Reference {}
    }

    @InEveryFormat.ThatSpellsEverything
    @DisplayName("U2: the kinds of the values choose too")
    void choosesByValues(Medium medium) {
        assertThat(medium.read(Reference.class, "{'id':'x7'}")).isEqualTo(new Reference.ByName("x7"));
        assertThat(medium.read(Reference.class, "{'id':7}")).isEqualTo(new Reference.ByNumber(7));
        assertThat(medium.read(Reference.class, "{'id':'7'}")).isEqualTo(new Reference.ByName("7"));
    }

    sealed interface Owner {
        record Name(@JsonValue String name) implements Owner {}

        record Group(@JsonValue List<String> names) implements Owner {}

        record Person(String name, int age) implements Owner {}
    }

    record Repository(Owner owner) {}

    @InEveryFormat
    @DisplayName("U3: an object, a scalar or a list in one place")
    void mixesScalarsAndObjects(Medium medium) {
        medium.assertSpells(Repository.class, new Repository(new Owner.Name("a")), "{'owner':'a'}");
        medium.assertSpells(
                Repository.class, new Repository(new Owner.Group(List.of("a", "b"))), "{'owner':['a','b']}");
        medium.assertSpells(
                Repository.class,
                new Repository(new Owner.Person("a", 3)),
                "{'owner':{'type':'person','name':'a','age':3}}");
    }

    sealed interface Result<T> {
        record Ok<T>(T value) implements Result<T> {}

        record Many<E>(List<E> values) implements Result<List<E>> {}

        record Failed<T>(String reason) implements Result<T> {}
    }

    @InEveryFormat
    @DisplayName("T10: a generic sealed type hands its arguments to its variants")
    void resolvesGenericVariants(Medium medium) {
        Codec<Result<Year>> years = codec(new TypeRef<Result<Year>>() {});
        medium.assertSpells(years, new Result.Ok<>(Year.of(2026)), "{'type':'ok','value':2026}");
        medium.assertSpells(years, new Result.Failed<>("no"), "{'type':'failed','reason':'no'}");
        assertThat(medium.problemsOf(years, "{'type':'many','values':[1]}"))
                .containsExactly(problem("/type", UNKNOWN_VARIANT));
        medium.assertSpells(
                codec(new TypeRef<Result<List<Year>>>() {}),
                new Result.Many<>(List.of(Year.of(1))),
                "{'type':'many','values':[1]}");
    }

    sealed interface Limit {
        enum Preset implements Limit {
            NONE,
            SMALL
        }

        record Exactly(int count) implements Limit {}
    }

    @InEveryFormat
    void takesAnEnumAsAVariant(Medium medium) {
        Codec<Envelope<Limit>> limits = codec(new TypeRef<Envelope<Limit>>() {});
        medium.assertSpells(limits, new Envelope<>(Limit.Preset.SMALL), "{'body':'SMALL'}");
        medium.assertSpells(limits, new Envelope<>(new Limit.Exactly(2)), "{'body':{'type':'exactly','count':2}}");
    }

    interface Callback {}

    record Webhook(URI url) implements Callback {}

    record Mail(String to) implements Callback {}

    @InEveryFormat
    @DisplayName("U4: only registered subtypes are built")
    void readsRegisteredSubtypes(Medium medium) {
        Codec<Callback> callbacks = Codecs.builder()
                .subtype(Callback.class, "hook", Webhook.class)
                .build()
                .of(Callback.class);
        medium.assertSpells(callbacks, new Webhook(URI.create("urn:a")), "{'type':'hook','url':'urn:a'}");
        assertThat(medium.problemsOf(callbacks, "{'type':'" + Mail.class.getName() + "','to':'a'}"))
                .containsExactly(problem("/type", UNKNOWN_VARIANT));
        assertThat(problemsOf(() -> medium.write(callbacks, new Mail("a"))))
                .containsExactly(problem("", UNKNOWN_VARIANT));
    }

    @InEveryFormat
    @DisplayName("U5: registered types and collections describe themselves")
    void readsSelfDescribingValues(Medium medium) {
        Codec<Object> any = Codecs.builder()
                .typeKey("is")
                .keepCollectionKinds(true)
                .subtype(Object.class, "mail", Mail.class)
                .subtype(Object.class, "day", LocalDate.class)
                .build()
                .of(Object.class);
        medium.assertSpells(
                any,
                Map.of(
                        "all",
                        List.of(
                                new Mail("a"),
                                LocalDate.of(2026, 3, 1),
                                new TreeSet<>(Set.of("x", "y")),
                                Map.of("is", "mail"))),
                "{'all':[{'is':'mail','to':'a'},{'is':'day','value':'2026-03-01'},{'is':'sorted-set','value':['x','y']},{'is':'map','value':{'is':'mail'}}]}");
        assertThat(medium.problemsOf(any, "{'is':'java.io.File'}")).containsExactly(problem("/is", UNKNOWN_VARIANT));
        assertThat(medium.read(Object.class, "{'is':'mail','to':'a'}")).isEqualTo(Map.of("is", "mail", "to", "a"));
    }

    private static final AtomicInteger MADE = new AtomicInteger();

    @Untagged
    sealed interface Chain {
        record Counted(@Nullable Chain next, int mark) implements Chain {
            public Counted {
                MADE.incrementAndGet();
            }
        }

        record Flagged(@Nullable Chain next, boolean mark) implements Chain {}

        record Dated(@Nullable Chain next, LocalDate mark) implements Chain {}
    }

    @InEveryFormat
    void choosesAmongNestedUntaggedVariantsWithWorkInStepWithTheInput(Medium medium) {
        MADE.set(0);
        Chain chain = medium.read(Chain.class, "{'next':".repeat(29) + "{'mark':7}" + ",'mark':7}".repeat(29));
        assertThat(chain).isInstanceOf(Chain.Counted.class);
        assertThat(MADE).hasValue(30);

        MADE.set(0);
        assertThat(medium.problemsOf(
                        Chain.class,
                        "{'next':".repeat(29) + "{'next':{'mark':7},'mark':'x'}" + ",'mark':7}".repeat(29)))
                .containsExactly(problem("/next".repeat(29) + "/mark", TYPE));
        assertThat(MADE).hasValue(1);
    }
}
