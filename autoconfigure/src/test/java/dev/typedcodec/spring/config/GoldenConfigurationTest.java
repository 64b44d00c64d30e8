package dev.typedcodec.spring.config;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.context.properties.ConfigurationPropertiesBinding;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.annotation.Bean;
import org.springframework.core.convert.converter.Converter;
import org.springframework.core.io.ClassPathResource;

/** See {@code golden/README.md} among the test resources. */
class GoldenConfigurationTest {

    /** The folders of golden files, oldest first. */
    private static final List<String> RELEASES = List.of("0.1.0");

    @EnableConfigurationProperties(Configured.class)
    static class Application {

        @Bean
        @ConfigurationPropertiesBinding
        static Converter<String, Configured.Colour> colours() {
            return text -> {
                String[] parts = text.split("/", -1);
                return new Configured.Colour(
                        Integer.parseInt(parts[0]), Integer.parseInt(parts[1]), Integer.parseInt(parts[2]));
            };
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"application.yml", "application.properties"})
    void bindsTheFilesOfEveryRelease(String file, @TempDir Path folder) throws IOException {
        for (String release : RELEASES) {
            byte[] content = new ClassPathResource("golden/" + release + "/" + file).getContentAsByteArray();

            assertThat(new Launch(folder, Application.class).file(file, content).bind(Configured.class))
                    .as(release)
                    .isEqualTo(Configured.VALUE);
        }
    }
}
