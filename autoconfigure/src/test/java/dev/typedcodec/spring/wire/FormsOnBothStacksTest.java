package dev.typedcodec.spring.wire;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assumptions.assumeThat;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

@ParameterizedClass
@EnumSource(Stack.class)
record FormsOnBothStacksTest(Stack stack) {

    private static final String FORM = "application/x-www-form-urlencoded";

    @ParameterizedTest
    @ValueSource(strings = {"POST", "PUT", "PATCH"})
    void readsAFormAndNothingOfTheQuery(String method) {
        byte[] form = "name=Zo%C3%AB+B&newsletter=on&topics=a%2Cb&topics=c&age=".getBytes(StandardCharsets.UTF_8);
        String expected = "{'name':'Zoë B','newsletter':true,'topics':['a,b','c']}";

        assertThat(stack.send(method, "/signups", FORM, form).ok()).isEqualTo(expected);
        assertThat(stack.send(method, "/signups?name=Eve&age=3&topics=x", FORM, form)
                        .ok())
                .isEqualTo(expected);
    }

    @Test
    void anAbsentCheckboxIsFalse() {
        assertThat(stack.post("/signups", FORM, "name=Ada").ok())
                .isEqualTo("{'name':'Ada','newsletter':false,'topics':[]}");
    }

    @Test
    void springsOwnFieldsAreNoUnknownKeys() {
        assertThat(stack.post("/notes", FORM, "_csrf=t&_method=put&_id=7&_pinned=on")
                        .ok())
                .isEqualTo("{'_id':'7','pinned':false}");
        assertThat(stack.post("/notes", FORM, "_csrf=t&pined=on").errors())
                .containsExactly("parameter=pined unknown_key");
        assertThat(stack.post("/signups/optional", FORM, "_csrf=t").ok()).isEqualTo("none");
    }

    @Test
    void reportsEveryProblemWithItsParameter() {
        assertThat(stack.post("/signups", FORM, "name=+&age=old").errors())
                .containsExactly("parameter=name too_short", "parameter=age type");
        assertThat(stack.post("/signups?name=Eve", FORM, "").errors()).containsExactly("parameter=name missing");
    }

    @ParameterizedTest
    @ValueSource(strings = {"POST", "PUT", "PATCH", "DELETE"})
    void refusesAMalformedForm(String method) {
        assertThat(List.of("name=100%", "name=%zz", "na%me=a", "name=%-1"))
                .allSatisfy(form -> assertThat(send(method, "/signups", form).errors())
                        .as(form)
                        .containsExactly("parameter= syntax"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"POST", "PUT"})
    void aFieldWithoutAnEqualsSignIsEmpty(String method) {
        assertThat(send(method, "/signups", "name&age").errors()).containsExactly("parameter=name too_short");
    }

    @Test
    void aMalformedFormIsTheCallersFaultAlsoWhereNoFormIsTaken() {
        assertThat(send("PATCH", "/orders", "name=100%").status()).isIn(400, 415);
    }

    @Test
    void aFormThatIsNotOursReachesItsHandlerWhole() {
        assumeThat(stack).as("only Spring MVC has a filter for forms").isEqualTo(Stack.MVC);

        assertThat(send("PUT", "/length", "text=" + "x".repeat(2 * Stack.MAX_SIZE))
                        .ok())
                .isEqualTo(String.valueOf(2 * Stack.MAX_SIZE));
    }

    @Test
    void refusesAnOversizedForm() {
        byte[] form = ("name=" + "x".repeat(Stack.MAX_SIZE)).getBytes(StandardCharsets.UTF_8);

        assertThat(stack.send("POST", "/signups", FORM, form).errors(413)).containsExactly("parameter= limit");
        assertThat(stack.send("PUT", "/signups", FORM, form).errors(413)).containsExactly("parameter= limit");
        assertThat(stack.postChunked("/signups", FORM, form).errors(413)).containsExactly("parameter= limit");
    }

    @Test
    void refusesAFormThatIsPastTheServersOwnLimit() {
        byte[] form = ("name=" + "x".repeat(2 * 1024 * 1024)).getBytes(StandardCharsets.UTF_8);

        assertThat(stack.postChunked("/signups", FORM, form).errors(413)).containsExactly("parameter= limit");
    }

    @Test
    void anOptionalIsEmptyOnlyForAnEmptyForm() {
        assertThat(stack.post("/signups/optional", FORM, "").ok()).isEqualTo("none");
        assertThat(stack.post("/signups/optional", FORM, "name=Ada").ok()).isEqualTo("Ada");
    }

    @Test
    void aMappingThatNamesNoFormTakesNone() {
        assertThat(stack.post("/orders", FORM, "customer_name=Ada&quantity=1").status())
                .isEqualTo(415);
        assertThat(multipart("/orders", field("customer_name", "Ada"), field("quantity", "1"))
                        .status())
                .isEqualTo(415);
    }

    @Test
    void aMappingMayTakeJsonToo() {
        assertThat(stack.post("/signups", "application/json", "{\"name\": \"Ada\", \"topics\": []}")
                        .errors())
                .containsExactly("pointer=/newsletter missing");
    }

    @Test
    void readsTheFieldsOfAMultipartForm() {
        assertThat(multipart("/signups?age=3", field("name", "Zoë"), field("topics", "a,b"), field("newsletter", "on"))
                        .ok())
                .isEqualTo("{'name':'Zoë','newsletter':true,'topics':['a,b']}");
    }

    @Test
    void readsFiles() {
        assertThat(multipart(
                                "/uploads",
                                field("title", "T"),
                                file("file", "a.txt", "text"),
                                file("cover", "c.png", "x"),
                                file("extras", "1", "x"),
                                file("extras", "2", ""))
                        .ok())
                .isEqualTo("T text true [1, 2]");
        assertThat(multipart("/uploads", field("title", "T"), file("file", "a.txt", "text"), file("extras", "1", "x"))
                        .ok())
                .isEqualTo("T text false [1]");
    }

    @Test
    void anEmptyFileInputIsAbsent() {
        assertThat(multipart(
                                "/uploads",
                                field("title", "T"),
                                file("file", "a.txt", "text"),
                                file("cover", "", ""),
                                file("extras", "", ""))
                        .ok())
                .isEqualTo("T text false []");
        assertThat(multipart("/uploads", field("title", "T"), file("file", "", ""))
                        .errors())
                .containsExactly("parameter=file missing");
    }

    @Test
    void refusesFilesAndTextInEachOthersPlace() {
        String extra = file("extras", "1", "x");

        assertThat(multipart("/uploads", file("title", "t.txt", "T"), field("file", "text"), extra, extra, extra)
                        .errors())
                .containsExactlyInAnyOrder("parameter=title type", "parameter=file type", "parameter=extras too_long");
    }

    @Test
    void readsAJsonPartAsABody() {
        String head = "Content-Disposition: form-data; name=\"order\"\r\nContent-Type: application/json\r\n\r\n";

        assertThat(multipart("/parts", head + "{\"customer_name\": \"Ada\", \"quantity\": 1, \"tags\": []}")
                        .ok())
                .isEqualTo("{'customer_name':'Ada','quantity':1,'tags':[],'status':'OPEN'}");
        assertThat(multipart("/parts", head + "{\"quantity\": 0, \"tags\": []}").errors())
                .containsExactly("pointer=/quantity too_small", "pointer=/customer_name missing");
    }

    @Test
    void readsFieldsInTheCharsetThatTheyName() {
        String expected = "{'name':'Zoë','newsletter':false,'topics':[]}";

        assertThat(stack.post("/signups", FORM + ";charset=ISO-8859-1", "name=Zo%EB")
                        .ok())
                .isEqualTo(expected);
        assertThat(latinName("\r\nContent-Type: text/plain; charset=ISO-8859-1").ok())
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(strings = {"POST", "PUT"})
    void tooManyFieldsForTheServerAreALimit(String method) {
        assumeThat(stack).as("only Tomcat counts fields").isEqualTo(Stack.MVC);

        assertThat(send(method, "/signups", "name=a" + "&topics=a".repeat(20_000))
                        .errors(413))
                .containsExactly("parameter= limit");
    }

    @Test
    void refusesBytesThatAreNoText() {
        assertThat(stack.post("/signups", FORM, "name=Zo%EB").errors())
                .singleElement()
                .asString()
                .endsWith(" syntax");
        assertThat(stack.send("PUT", "/signups", FORM, "name=Zo%EB".getBytes(StandardCharsets.UTF_8))
                        .errors())
                .containsExactly("parameter=name syntax");
        assertThat(latinName("").errors()).containsExactly("parameter=name syntax");
    }

    @ParameterizedTest
    @ValueSource(strings = {"multipart/form-data", "multipart/form-data; boundary=edge"})
    void aMalformedMultipartBodyIsTheCallersFault(String contentType) {
        assertThat(stack.post("/signups", contentType, "--edge\r\nx").errors()).containsExactly("parameter= syntax");
        assertThat(stack.post("/parts", contentType, "--edge\r\nx").errors()).containsExactly("parameter= syntax");
        assertThat(stack.post("/orders", contentType, "--edge\r\nx").status()).isEqualTo(415);
        assertThat(stack.post("/find", contentType, "--edge\r\nx").status()).isIn(200, 400);
    }

    @Test
    void aMultipartBodyPastTheServersLimitIsALimit() {
        String large = field("name", "x".repeat(1024 * 1024 + 1));

        assertThat(multipart("/signups", large).errors(413)).containsExactly("parameter= limit");
        assertThat(multipart("/parts", large).errors(413)).containsExactly("parameter= limit");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "X-Name: name",
                "Content-Disposition: form-data",
                "Content-Disposition: form-data; name=\"order\"\r\nContent-Type: text",
                "Content-Disposition: form-data; name=\"order\"; filename=\"a\"\r\nContent-Type: text",
                "Content-Disposition: form-data; name=\"order\"\r\nContent-Type: application/json; charset=none",
                "Content-Disposition: form-data; name=\"order\"; filename*=none''%zz"
            })
    void aMalformedPartIsTheCallersFault(String headers) {
        assertThat(multipart("/signups", headers + "\r\n\r\n{}").status()).isIn(400, 415);
        assertThat(multipart("/parts", headers + "\r\n\r\n{}").status()).isIn(400, 415);
    }

    private Answer send(String method, String target, String form) {
        return stack.send(method, target, FORM, form.getBytes(StandardCharsets.UTF_8));
    }

    private Answer latinName(String header) {
        String body =
                "--edge\r\nContent-Disposition: form-data; name=\"name\"" + header + "\r\n\r\nZoë\r\n--edge--\r\n";
        return stack.send(
                "POST", "/signups", "multipart/form-data; boundary=edge", body.getBytes(StandardCharsets.ISO_8859_1));
    }

    private Answer multipart(String target, String... parts) {
        String body = "--edge\r\n" + String.join("\r\n--edge\r\n", parts) + "\r\n--edge--\r\n";
        return stack.post(target, "multipart/form-data; boundary=edge", body);
    }

    private static String field(String name, String value) {
        return "Content-Disposition: form-data; name=\"" + name + "\"\r\n\r\n" + value;
    }

    private static String file(String name, String fileName, String content) {
        return "Content-Disposition: form-data; name=\"" + name + "\"; filename=\"" + fileName
                + "\"\r\nContent-Type: application/octet-stream\r\n\r\n" + content;
    }
}
