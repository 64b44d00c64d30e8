package dev.typedcodec.demo;

import static org.assertj.core.api.Assertions.assertThat;

import dev.typedcodec.Codecs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.context.SpringBootTest;

@SpringBootTest(webEnvironment = SpringBootTest.WebEnvironment.NONE, properties = "logging.level.dev.typedcodec=warn")
class SchemaExamplesTest {
    @Test
    void describesADocument(@Autowired Codecs codecs) {
        Map<String, Object> schema = codecs.of(NewRun.class).schema();

        assertThat(schema).containsEntry("required", List.of("name"));
    }

    @Test
    void writesTheSchemaForEditors(@Autowired Codecs codecs) throws IOException {
        Map<String, Object> schema = codecs.of(Training.class).configurationSchema("app");
        Path file = Files.writeString(Path.of("target/application.schema.json"), codecs.toJson(schema));

        assertThat(file).content().contains("\"app\"", "\"epochs\"", "\"beta1\"");
    }
}
