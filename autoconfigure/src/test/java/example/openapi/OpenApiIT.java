package example.openapi;

import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.SpringApplication;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.http.MediaType;
import org.springframework.web.client.RestClient;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

class OpenApiIT {
    private static ConfigurableApplicationContext server;
    private static JsonNode api;

    @BeforeAll
    static void start() {
        server = start("servlet");
        api = documentOf(server);
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @Test
    @DisplayName("D4: required, nullable, defaults and names are what the server enforces")
    void describesARecord() {
        assertThat(schema("Order")).isEqualTo(json("""
                {"type": "object", "description": "What a customer asks for", "required": ["customer_name", "payment"],
                 "properties": {
                   "id": {"type": "integer", "format": "int64", "readOnly": true},
                   "customer_name": {"type": "string", "maxLength": 20, "description": "As on the parcel", "example": "Ada"},
                   "quantity": {"type": "integer", "format": "int32", "exclusiveMinimum": 0, "default": 1},
                   "note": {"type": ["string", "null"]},
                   "payment": {"$ref": "#/Payment"},
                   "labels": {"type": ["array", "null"], "description": "For the courier",
                              "items": {"type": "string", "example": "fragile"}},
                   "position": {"anyOf": [{"$ref": "#/Position"}, {"type": "null"}]}}}"""));
    }

    @Test
    @DisplayName("D4: variants have a discriminator")
    void describesVariants() {
        assertThat(schema("Payment")).isEqualTo(json("""
                {"oneOf": [{"$ref": "#/Card"}, {"$ref": "#/BankTransfer"}],
                 "discriminator": {"propertyName": "type", "mapping": {"card": "#/Card", "bank-transfer": "#/BankTransfer"}}}"""));
        assertThat(schema("BankTransfer")).isEqualTo(json("""
                {"type": "object", "required": ["bank", "type"], "properties": {
                   "type": {"type": "string", "enum": ["bank-transfer"]}, "bank": {"$ref": "#/Bank"}}}"""));
    }

    @Test
    @DisplayName("D2: the document has what it refers to, and nothing else")
    void hasExactlyTheSchemasThatAreUsed() {
        assertThat(api.at("/components/schemas").propertyNames())
                .containsExactlyInAnyOrderElementsOf(api.findValuesAsString("$ref").stream()
                        .map(reference -> reference.replace("#/components/schemas/", ""))
                        .distinct()
                        .toList());
    }

    @Test
    void describesOursInsideForeignWrappersAndStreams() {
        assertThat(schema("EnvelopeOrder").at("/properties/content/items")).isEqualTo(json("{\"$ref\": \"#/Order\"}"));
        assertThat(schema("LinkedSignup").get("properties").propertyNames())
                .containsExactlyInAnyOrder("full_name", "newsletter", "link");
        assertThat(api.at("/paths/~1orders/patch/responses/200").findValue("schema"))
                .isEqualTo(json("{\"type\": \"array\", \"items\": {\"$ref\": \"#/Order\"}}"));
    }

    @Test
    void listsAQueryAsSingleParameters() {
        JsonNode parameters = api.at("/paths/~1orders/get/parameters");

        assertThat(parameters
                        .valueStream()
                        .map(parameter -> parameter.get("name").asString()
                                + (parameter.get("required").asBoolean() ? "*" : "")))
                .containsExactly(
                        "customer_name*",
                        "ids",
                        "quantity.min",
                        "quantity.max",
                        "payment.type",
                        "payment.number",
                        "payment.bank",
                        "labels",
                        "size");
        assertThat(parameters.get(0).get("description").asString()).isEqualTo("Who ordered");
        assertThat(parameters.get(7).get("style").asString()).isEqualTo("deepObject");
        assertThat(parameters.get(8).get("schema"))
                .isEqualTo(json("{\"type\": \"integer\", \"format\": \"int32\", \"maximum\": 100, \"default\": 20}"));
    }

    @Test
    void aPatchRequiresNothingAndHasNoReadOnlyMember() {
        JsonNode patch = schema("OrderPatch");

        assertThat(api.at("/paths/~1orders/patch/requestBody/content").propertyNames())
                .containsExactly("application/json", "application/merge-patch+json");
        assertThat(patch.has("required")).isFalse();
        assertThat(patch.get("properties").propertyNames())
                .containsExactly("customer_name", "quantity", "note", "payment", "position", "labels");
        assertThat(patch.at("/properties/quantity/type")).isEqualTo(json("[\"integer\", \"null\"]"));
    }

    @Test
    void followsTheAnnotationsOnAParameter() {
        assertThat(api.at("/paths/~1ranges/post/requestBody").findValue("schema"))
                .isEqualTo(json("""
                {"type": "array", "maxItems": 2, "items": {"anyOf": [{"$ref": "#/Range2"}, {"type": "null"}]}}"""));
        assertThat(schema("Range2").get("properties").propertyNames()).containsExactly("Min", "Max");
    }

    @Test
    void anUntickedBoxIsNotRequiredInAForm() {
        assertThat(api.at("/paths/~1signups/post/requestBody")
                        .findValue("schema")
                        .get("required"))
                .isEqualTo(json("[\"full_name\"]"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{\"customer_name\": \"Ada\", \"payment\": {\"type\": \"card\", \"number\": \"1\"}, \"position\": [1, 2]}",
                "{\"customer_name\": \"Ada\", \"payment\": {\"type\": \"card\", \"number\": \"1\"}, \"position\": [1]}",
                "{\"customer_name\": \"Ada\", \"payment\": {\"type\": \"cash\"}}",
                "{\"customerName\": \"Ada\", \"payment\": {\"type\": \"card\", \"number\": \"1\"}}"
            })
    void theServerGivesTheDocumentsVerdictAndAnswersAsDescribed(String body) {
        JsonNode operation = api.at("/paths/~1orders/post");

        clientOf(server)
                .post()
                .uri("/orders")
                .contentType(MediaType.APPLICATION_JSON)
                .body(body)
                .exchange((request, response) -> {
                    int status = response.getStatusCode().value();
                    assertThat(status).isEqualTo(fits(json(body), operation.get("requestBody")) ? 200 : 400);
                    assertThat(fits(json(response.bodyTo(String.class)), operation.at("/responses/" + status)))
                            .isTrue();
                    return status;
                });
    }

    @Test
    void webFluxGivesTheSameDocumentEvenInAGroupAndWithFlatParameters() {
        try (ConfigurableApplicationContext reactive = start(
                "reactive",
                "--springdoc.default-flat-param-object=true",
                "--springdoc.group-configs[0].group=all",
                "--springdoc.group-configs[0].paths-to-match=/**")) {
            JsonNode other = json(
                    clientOf(reactive).get().uri("/v3/api-docs/all").retrieve().body(String.class));

            assertThat(other.get("paths")).isEqualTo(api.get("paths"));
            assertThat(other.get("components")).isEqualTo(api.get("components"));
        }
    }

    @Test
    void speaksOpenApi30OnRequest() {
        try (ConfigurableApplicationContext older = start("servlet", "--springdoc.api-docs.version=openapi_3_0")) {
            JsonNode schemas = documentOf(older).at("/components/schemas");

            assertThat(Stream.of("quantity", "note", "position").map(schemas.at("/Order/properties")::get))
                    .containsExactly(
                            json(
                                    "{\"type\": \"integer\", \"format\": \"int32\", \"minimum\": 0, \"exclusiveMinimum\": true, \"default\": 1}"),
                            json("{\"type\": \"string\", \"nullable\": true}"),
                            json("{\"allOf\": [{\"$ref\": \"#/Position\"}], \"nullable\": true}"));
            assertThat(schemas.get("Position").propertyNames())
                    .containsExactlyInAnyOrder("type", "items", "minItems", "maxItems");
            assertThat(schemas.get("Payment")).isEqualTo(schema("Payment"));
        }
    }

    private static boolean fits(JsonNode value, JsonNode described) {
        ObjectNode schema = (ObjectNode) described.findValue("schema").deepCopy();
        schema.set("components", api.get("components"));
        return SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                .getSchema(schema)
                .validate(value)
                .isEmpty();
    }

    private static ConfigurableApplicationContext start(String stack, String... more) {
        Stream<String> always = Stream.of(
                "--spring.main.web-application-type=" + stack,
                "--spring.main.banner-mode=off",
                "--logging.level.root=error",
                "--server.address=127.0.0.1",
                "--server.port=0",
                "--spring.jackson.property-naming-strategy=SNAKE_CASE");
        return SpringApplication.run(
                Shop.Application.class, Stream.concat(always, Stream.of(more)).toArray(String[]::new));
    }

    private static RestClient clientOf(ConfigurableApplicationContext context) {
        return RestClient.create("http://127.0.0.1:" + context.getEnvironment().getProperty("local.server.port"));
    }

    private static JsonNode documentOf(ConfigurableApplicationContext context) {
        return json(clientOf(context).get().uri("/v3/api-docs").retrieve().body(String.class));
    }

    private static JsonNode schema(String name) {
        return api.at("/components/schemas/" + name);
    }

    private static JsonNode json(String text) {
        return JsonMapper.shared().readTree(text.replaceAll("\"#/(?=[A-Z])", "\"#/components/schemas/"));
    }
}
