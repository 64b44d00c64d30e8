package dev.typedcodec.schema;

import static org.assertj.core.api.Assertions.assertThat;

import dev.typedcodec.Codec;
import dev.typedcodec.Codecs;
import dev.typedcodec.option.UnknownKeys;
import dev.typedcodec.problem.CodecException;
import dev.typedcodec.type.Patch;
import dev.typedcodec.type.TypeRef;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

class SchemaAgreesTest {
    private static final JsonMapper JSON = JsonMapper.shared();
    private static final List<String> KEYS = List.of("surplus", "tries", "heading", "z", "GREEN", "type", "street");
    private static final JsonNode VALUES = JSON.readTree("""
            [null, true, false, 0, 1, -1, 7, 100, 101, 128, 0.5, 1.0, 3000000000, "", " ", "x", "abx", "too long", "5",
             "BLUE", "VERT", "sgd", "Stop", [], [1], ["a"], [null], {}, {"x": 1}, {"Off": {}}]""");

    static Stream<Arguments> samples() {
        return Stream.of(UnknownKeys.IGNORE, UnknownKeys.REJECT)
                .flatMap(keys -> Catalog.SAMPLES.keySet().stream().map(type -> Arguments.of(type, keys)));
    }

    @ParameterizedTest
    @MethodSource("samples")
    <T> void aValidatorAcceptsAllThatWeWriteAndGivesOurVerdictOnSpoiledDocuments(Class<T> type, UnknownKeys keys) {
        Codec<T> codec = Codecs.builder().unknownKeys(keys).build().of(type);
        Validator validator = Validator.of(codec.schema());
        JsonNode sample = JSON.readTree(Catalog.SAMPLES.get(type));
        assertThat(Validator.ofSchemas().complaints(Validator.tree(codec.schema())))
                .isEmpty();
        assertThat(validator.complaints(sample)).isEmpty();

        Random random = new Random(6);
        JsonNode valid = sample;
        int accepted = 0;
        for (int round = 0; round < 1000; round++) {
            JsonNode document = spoiled(round % 10 == 0 ? sample : valid, random);
            List<String> complaints = validator.complaints(document);
            try {
                String written = codec.toJson(codec.fromJson(document.toString()));
                assertThat(complaints).as("we accept %s", document).isEmpty();
                assertThat(validator.complaints(JSON.readTree(written)))
                        .as("we write %s", written)
                        .isEmpty();
                valid = document;
                accepted++;
            } catch (CodecException e) {
                assertThat(!complaints.isEmpty() || isBeyondSchemas(e))
                        .as("%s has %s", document, e)
                        .isTrue();
            }
        }
        assertThat(accepted).isBetween(keys == UnknownKeys.REJECT ? 0 : 10, 990);
    }

    @Test
    void theSchemaOfAPatchAcceptsEveryPatchThatApplies() {
        assertPatchesAgree(Catalog.Scalars.class, new TypeRef<Patch<Catalog.Scalars>>() {});
        assertPatchesAgree(Catalog.Presence.class, new TypeRef<Patch<Catalog.Presence>>() {});
        assertPatchesAgree(Catalog.Containers.class, new TypeRef<Patch<Catalog.Containers>>() {});
        assertPatchesAgree(Catalog.Unions.class, new TypeRef<Patch<Catalog.Unions>>() {});
    }

    private static <T> void assertPatchesAgree(Class<T> type, TypeRef<Patch<T>> patchType) {
        Codec<T> values = Codecs.standard().of(type);
        Codec<Patch<T>> patches = Codecs.standard().of(patchType);
        Validator validator = Validator.of(patches.schema());
        T base = values.fromJson(Catalog.SAMPLES.get(type));
        JsonNode whole = JSON.readTree(values.toJson(base));
        Random random = new Random(7);
        int applied = 0;
        int refusedByBoth = 0;
        for (int round = 0; round < 1000; round++) {
            JsonNode patch = spoiled(whole, random);
            List<String> complaints = validator.complaints(patch);
            try {
                patches.fromJson(patch.toString()).applyTo(base);
                assertThat(complaints).as("we apply %s", patch).isEmpty();
                applied++;
            } catch (CodecException e) {
                refusedByBoth += complaints.isEmpty() ? 0 : 1;
            }
        }
        // Whether a patch leaves the value whole depends on the value, which the schema does not know.
        assertThat(applied).isPositive();
        assertThat(applied + refusedByBoth).isGreaterThan(900);
    }

    /** A schema cannot count the keys that each variant knows. */
    private static boolean isBeyondSchemas(CodecException e) {
        return e.getMessage().contains("equally well") || e.getMessage().contains("no \"type\" is given");
    }

    private static JsonNode spoiled(JsonNode original, Random random) {
        JsonNode copy = original.deepCopy();
        List<JsonNode> containers = new ArrayList<>(List.of(copy));
        for (int i = 0; i < containers.size(); i++) {
            containers.get(i).valueStream().filter(JsonNode::isContainer).forEach(containers::add);
        }
        JsonNode target = containers.get(random.nextInt(containers.size()));
        JsonNode value = VALUES.get(random.nextInt(VALUES.size())).deepCopy();
        int action = target.isEmpty() ? 0 : random.nextInt(6);
        if (target instanceof ObjectNode object) {
            List<String> keys = action == 0 ? KEYS : List.copyOf(object.propertyNames());
            String key = keys.get(random.nextInt(keys.size()));
            if (action == 1) {
                object.remove(key);
            } else {
                object.set(key, value);
            }
        } else if (target instanceof ArrayNode array) {
            switch (action) {
                case 0 -> array.add(value);
                case 1 -> array.remove(random.nextInt(array.size()));
                default -> array.set(random.nextInt(array.size()), value);
            }
        }
        return copy;
    }
}
