package dev.typedcodec.schema;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonClassDescription;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import dev.typedcodec.Codecs;
import dev.typedcodec.annotation.Default;
import dev.typedcodec.annotation.Secret;
import dev.typedcodec.annotation.Typed;
import dev.typedcodec.option.Naming;
import jakarta.validation.constraints.Pattern;
import java.util.List;
import java.util.UUID;
import java.util.function.Supplier;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

@DisplayName("W11")
class SchemaTest {
    @Test
    void describesAccessAndKeepsDescriptions() {
        @JsonClassDescription("A login")
        record Account(
                @JsonProperty(access = JsonProperty.Access.READ_ONLY)
                String id,

                @JsonProperty(access = JsonProperty.Access.WRITE_ONLY) @JsonPropertyDescription("Never shown")
                String pin) {}

        assertThat(schemaOf(Account.class)).isEqualTo(json("""
                {"$schema": "https://json-schema.org/draft/2020-12/schema", "title": "Account", "type": "object",
                 "description": "A login", "required": ["pin"], "properties": {
                   "id": {"type": "string", "readOnly": true},
                   "pin": {"type": "string", "description": "Never shown", "writeOnly": true}}}"""));
    }

    static final class Fresh implements Supplier<UUID> {
        @Override
        public UUID get() {
            return UUID.randomUUID();
        }
    }

    @Test
    void showsNoDefaultThatIsSecretOrComesFromCode() {
        record Key(@Default("hunter2") String text) {}
        record Token(@Secret String text) {}
        record Vault(
                @Secret @Default("hunter2") String password,
                @Secret Key key,
                @Default("{text: hunter2}") Token token,
                @Default(factory = Fresh.class) UUID id) {}

        assertThat(schemaOf(Vault.class).toString()).contains("password").doesNotContain("hunter2", "default");
    }

    @Test
    void namesEachGenericUseAndEachNamesakeApart() {
        record Tree(String species) {}
        record Park(
                Catalog.Containers containers,
                Tree tree,
                Catalog.Page<Integer> again,
                Catalog.Address address,
                @Typed(naming = Naming.UPPER_CAMEL_CASE) Catalog.Address other) {}

        assertThat(schemaOf(Park.class).get("$defs").propertyNames())
                .containsExactly(
                        "Containers",
                        "Pair",
                        "Open",
                        "PageInteger",
                        "PageListNullableString",
                        "Tree",
                        "SchemaTestTree",
                        "Address",
                        "Address2");
    }

    @Test
    void aRecursiveRootKeepsItsDefinition() {
        JsonNode schema = schemaOf(Catalog.Tree.class);

        assertThat(schema.at("/properties/children/items")).isEqualTo(json("{\"$ref\": \"#/$defs/Tree\"}"));
        assertThat(schema.at("/$defs/Tree/properties")).isEqualTo(schema.get("properties"));
    }

    @Test
    void anchorsPatternsAndLeavesOutThoseThatOnlyJavaUnderstands() {
        record Texts(
                @Pattern(regexp = "[a-z+]+") String plain,
                @Pattern(regexp = "^\\p{L}+\\$$") String anchored,
                @Pattern(regexp = "^a|b$") String either,
                @Pattern(regexp = "\\p{Alpha}+") String posix,
                @Pattern(regexp = "a++") String possessive,

                @Pattern(regexp = "a", flags = Pattern.Flag.CASE_INSENSITIVE)
                String flagged) {}

        assertThat(schemaOf(Texts.class).findValuesAsString("pattern"))
                .isEqualTo(List.of("^[a-z+]+$", "^\\p{L}+\\$$", "^(?:^a|b$)$"));
    }

    private static JsonNode schemaOf(Class<?> type) {
        return Validator.tree(Codecs.standard().of(type).schema());
    }

    private static JsonNode json(String text) {
        return JsonMapper.shared().readTree(text);
    }
}
