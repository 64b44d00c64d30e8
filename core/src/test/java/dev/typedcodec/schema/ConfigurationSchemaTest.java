package dev.typedcodec.schema;

import static org.assertj.core.api.Assertions.assertThat;

import dev.typedcodec.Codecs;
import dev.typedcodec.annotation.Default;
import jakarta.validation.constraints.Min;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.yaml.snakeyaml.Yaml;

class ConfigurationSchemaTest {
    record Training(
            Catalog.Optimizer optimizer,
            @Default("10") @Min(1) int maxEpochs,
            Duration timeout,
            String version,
            Catalog.Color color,
            List<Catalog.Address> sites,
            List<Integer> layers) {}

    private static final Map<String, Object> SCHEMA =
            Codecs.standard().of(Training.class).configurationSchema("acme.app");
    private static final Validator EDITOR = Validator.of(SCHEMA);

    @Test
    void offersKeysInKebabCaseWithTheirDefaults() {
        assertThat(Validator.ofSchemas().complaints(Validator.tree(SCHEMA))).isEmpty();
        assertThat(Validator.tree(SCHEMA)
                        .at("/$defs/Training/properties/max-epochs/default")
                        .asInt())
                .isEqualTo(10);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "server: {port: 8080}",
                "acme: {app: {max-epochs: 3}, other: 1}",
                "acme.app: {maxEpochs: '3', timeout: 10s, version: 1.10, color: red}",
                "acme.app: {max_epochs: '${EPOCHS:3}', timeout: 500, layers: '1,2'}",
                "acme.app: {optimizer: {lr: 0.1}, sites: [{zip: 1}], timeout: PT1M}",
                "acme.app: {optimizer.lr: 0.1, optimizer: null}",
                "acme.app: {optimizer: {type: sgd}}"
            })
    void acceptsPartialFilesInEverySpelling(String yaml) {
        assertThat(complaints(yaml)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "acme: {app: {max-epohcs: 3}}",
                "acme.app: {maxEpochs: 0}",
                "acme.app: {max-epochs: many}",
                "acme.app: {timeout: 10 parsecs}",
                "acme.app: {color: pink}",
                "acme.app: {optimizer: {type: sgd, lr: 0.1}}",
                "acme.app: {sites: [{zap: 1}]}"
            })
    void marksTyposAndBadValues(String yaml) {
        assertThat(complaints(yaml)).isNotEmpty();
    }

    private static List<String> complaints(String yaml) {
        return EDITOR.complaints(Validator.tree(new Yaml().load(yaml)));
    }
}
