package dev.typedcodec.spring.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.springframework.boot.Banner;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.WebApplicationType;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.core.env.MapPropertySource;
import org.springframework.core.env.StandardEnvironment;
import org.springframework.core.env.SystemEnvironmentPropertySource;

/** Starts a real application without a web server, from files, variables and arguments of the test's choice. */
final class Launch {

    private final Path folder;
    private final List<Class<?>> sources = new ArrayList<>();
    private final Map<String, Object> variables = new LinkedHashMap<>();
    private final Map<String, Object> systemProperties = new LinkedHashMap<>();
    private Consumer<ConfigurableApplicationContext> setUp = context -> {};

    Launch(Path folder, Class<?> configuration) {
        this.folder = folder;
        sources.add(configuration);
    }

    Launch file(String name, String content) {
        return file(name, content.getBytes(StandardCharsets.UTF_8));
    }

    Launch file(String name, byte[] content) {
        try {
            Files.createDirectories(folder.resolve(name).getParent());
            Files.write(folder.resolve(name), content);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return this;
    }

    Launch yaml(String content) {
        return file("application.yml", content);
    }

    Launch variable(String name, String value) {
        variables.put(name, value);
        return this;
    }

    Launch systemProperty(String name, String value) {
        systemProperties.put(name, value);
        return this;
    }

    Launch setUp(Consumer<ConfigurableApplicationContext> step) {
        setUp = step;
        return this;
    }

    ConfigurableApplicationContext start(String... arguments) {
        StandardEnvironment environment = new StandardEnvironment();
        String name = StandardEnvironment.SYSTEM_ENVIRONMENT_PROPERTY_SOURCE_NAME;
        environment.getPropertySources().replace(name, new SystemEnvironmentPropertySource(name, variables));
        name = StandardEnvironment.SYSTEM_PROPERTIES_PROPERTY_SOURCE_NAME;
        environment.getPropertySources().replace(name, new MapPropertySource(name, systemProperties));
        SpringApplication application = new SpringApplication(sources.toArray(Class<?>[]::new));
        application.setEnvironment(environment);
        application.setWebApplicationType(WebApplicationType.NONE);
        application.setBannerMode(Banner.Mode.OFF);
        application.setRegisterShutdownHook(false);
        application.setDefaultProperties(
                Map.of("spring.config.location", folder.toUri().toString(), "logging.level.root", "off"));
        application.addInitializers(setUp::accept);
        return application.run(arguments);
    }

    <T> T bind(Class<T> type, String... arguments) {
        try (ConfigurableApplicationContext context = start(arguments)) {
            return context.getBean(type);
        }
    }

    /** The report of a start that fails, without the folder of its files. */
    String report(String... arguments) {
        Throwable failure = catchThrowable(() -> start(arguments).close());
        assertThat(failure).as("the failure").isNotNull().rootCause().isInstanceOf(InvalidConfigurationException.class);
        return NestedExceptionUtils.getRootCause(failure).getMessage().replace(" in " + folder, "");
    }
}
