package dev.typedcodec.spring.wire;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

@ParameterizedClass
@EnumSource(Stack.class)
record QueriesOnBothStacksTest(Stack stack) {

    private static final String EMPTY = "{'ids':[],'names':[],'size':20}";

    @Test
    @DisplayName("Q1: names follow the application's naming")
    void followsNaming() {
        assertThat(find("first_name=Ada")).isEqualTo("{'first_name':'Ada','ids':[],'names':[],'size':20}");
    }

    @ParameterizedTest
    @DisplayName("Q2: a list is read in each usual spelling")
    @ValueSource(
            strings = {"ids=1&ids=2", "ids%5B%5D=1&ids%5B%5D=2", "ids%5B0%5D=1&ids%5B1%5D=2", "ids=1,2", "ids=1%2C2"})
    void readsLists(String query) {
        assertThat(find(query)).isEqualTo("{'ids':[1,2],'names':[],'size':20}");
    }

    @Test
    @DisplayName("Q3: an escaped comma is part of a string")
    void keepsEscapedCommas() {
        assertThat(find("names=a%2Cb,c+d")).isEqualTo("{'ids':[],'names':['a,b','c d'],'size':20}");
    }

    @ParameterizedTest
    @DisplayName("Q4: a record nests with brackets or dots")
    @ValueSource(strings = {"age%5Bmin%5D=3&age%5Bmax%5D=9", "age.min=3&age.max=9"})
    void nestsRecords(String query) {
        assertThat(find(query)).isEqualTo("{'ids':[],'names':[],'age':{'min':3,'max':9},'size':20}");
    }

    @Test
    @DisplayName("Q5: a date needs no annotation")
    void readsDates() {
        assertThat(find("since=2026-03-01T10:00:00Z"))
                .isEqualTo("{'ids':[],'names':[],'since':'2026-03-01T10:00:00Z','size':20}");
    }

    @Test
    @DisplayName("Q6: an empty value is absent, unless it is a string")
    void takesEmptyForAbsent() {
        assertThat(find("size=&first_name=")).isEqualTo("{'first_name':'','ids':[],'names':[],'size':20}");
    }

    @Test
    @DisplayName("Q7: every problem comes with its parameter")
    void reportsEveryProblem() {
        Answer answer = stack.get("/find?size=x&ids=1&ids=y");

        assertThat(answer.errors()).containsExactly("parameter=size type", "parameter=ids[1] type");
        assertThat(answer.json().get("detail").asString()).isEqualTo("The query has 2 problems.");
    }

    @Test
    @DisplayName("Q9: a sealed member is chosen by its tag")
    void readsVariants() {
        assertThat(find("sort.type=by-date&sort.descending=true"))
                .isEqualTo("{'ids':[],'names':[],'size':20,'sort':{'type':'by-date','descending':true}}");
    }

    @Test
    void takesNoHeaderPathVariableOrFormField() {
        assertThat(stack.get("/find/7", "size", "8", "first_name", "Eve").ok()).isEqualTo(EMPTY);
        assertThat(stack.post("/find", "application/x-www-form-urlencoded", "size=9")
                        .ok())
                .isEqualTo(EMPTY);
        assertThat(stack.send(
                                "PUT",
                                "/find?ids=1",
                                "application/x-www-form-urlencoded",
                                "ids=2".getBytes(StandardCharsets.UTF_8))
                        .ok())
                .isEqualTo("{'ids':[1],'names':[],'size':20}");
    }

    @Test
    void enforcesConstraintsWithoutValid() {
        assertThat(stack.get("/find?size=101").errors()).containsExactly("parameter=size too_large");
    }

    @Test
    void leavesConstraintsToValidBesideABindingResult() {
        assertThat(stack.get("/collected?size=101").ok()).isEqualTo("101 [size]");
        assertThat(stack.get("/collected?size=x").errors()).containsExactly("parameter=size type");
    }

    @Test
    void anOptionalIsEmptyOnlyWithoutAQuery() {
        assertThat(stack.get("/optional").ok()).isEqualTo("none");
        assertThat(stack.get("/optional?sku=a&count=1").ok()).isEqualTo("a");
        assertThat(stack.get("/optional?sku=a").errors()).containsExactly("parameter=count missing");
    }

    @Test
    void refusesBytesThatAreNotUtf8() {
        assertThat(stack.get("/find?first_name=%FF").errors()).containsExactly("parameter=first_name syntax");
    }

    @Test
    void refusesAHugeIndexAndEndlessDots() {
        assertThat(stack.get("/find?ids%5B2000000000%5D=1").errors())
                .containsExactly("parameter=ids[2000000000] limit");
        assertThat(stack.get("/find?" + "a.".repeat(1500) + "a=1").errors()).containsExactly("parameter= limit");
    }

    private String find(String query) {
        return stack.get("/find?" + query).ok();
    }
}
