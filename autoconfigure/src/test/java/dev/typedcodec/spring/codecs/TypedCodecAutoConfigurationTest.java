package dev.typedcodec.spring.codecs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.typedcodec.Codec;
import dev.typedcodec.Codecs;
import dev.typedcodec.Format;
import dev.typedcodec.internal.access.Internals;
import dev.typedcodec.option.JsonEngine;
import dev.typedcodec.option.Naming;
import dev.typedcodec.problem.DefinitionException;
import dev.typedcodec.spring.CodecsCustomizer;
import dev.typedcodec.spring.internal.TypedCodecProperties;
import dev.typedcodec.spring.internal.web.HttpCodecs;
import dev.typedcodec.spring.internal.web.HttpFormats;
import dev.typedcodec.spring.internal.web.RefusalListener;
import dev.typedcodec.spring.internal.web.Refusals;
import dev.typedcodec.spring.metrics.TypedMetricsAutoConfiguration;
import jakarta.validation.Validator;
import jakarta.validation.constraints.Digits;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.test.context.FilteredClassLoader;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.context.support.StaticMessageSource;
import org.springframework.validation.beanvalidation.LocalValidatorFactoryBean;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class TypedCodecAutoConfigurationTest {

    private final ApplicationContextRunner runner = new ApplicationContextRunner()
            .withConfiguration(
                    AutoConfigurations.of(TypedCodecAutoConfiguration.class, TypedMetricsAutoConfiguration.class))
            .withPropertyValues("typed-codec.packages=" + getClass().getPackageName());

    record Person(
            String firstName,
            @Nullable Integer age,
            @Nullable List<List<String>> groups) {}

    record Even(
            @Digits(integer = 1, fraction = 0, message = "{digit}")
            int value) {}

    @Test
    void appliesEveryProperty() {
        runner.withPropertyValues(
                        "typed-codec.naming=kebab-case",
                        "typed-codec.unknown-keys=reject",
                        "typed-codec.coercion=lenient",
                        "typed-codec.omit-nulls=true",
                        "typed-codec.indent=true",
                        "typed-codec.json.engine=jackson",
                        "typed-codec.limits.max-size=1KB",
                        "typed-codec.limits.max-depth=2",
                        "typed-codec.limits.max-problems=1")
                .run(context -> {
                    Codecs codecs = context.getBean(Codecs.class);
                    Codec<Person> people = codecs.of(Person.class);
                    assertThat(people.toJson(people.fromJson("{\"first-name\":\"Ada\",\"age\":\"36\"}")))
                            .isEqualToNormalizingNewlines("{\n  \"first-name\" : \"Ada\",\n  \"age\" : 36\n}");
                    assertThatThrownBy(() -> people.fromJson("{\"x\":1}"))
                            .hasMessageContainingAll("1 problem, and more", "/x");
                    assertThatThrownBy(() -> people.fromJson("{\"groups\":[[]]}"))
                            .hasMessageContaining("2 levels");
                    assertThatThrownBy(() -> people.fromJson(" ".repeat(1025))).hasMessageContaining("1024 bytes");
                    assertThat(Internals.engine(codecs).settings().jsonEngine).isEqualTo(JsonEngine.JACKSON);
                });
    }

    @Test
    void runsCustomizersAfterTheProperties() {
        runner.withPropertyValues("typed-codec.naming=kebab-case")
                .withBean(
                        CodecsCustomizer.class,
                        () -> codecs -> codecs.naming(Naming.SNAKE_CASE).omitNulls(true))
                .run(context -> assertThat(context.getBean(Codecs.class).toJson(new Person("Ada", null, null)))
                        .isEqualTo("{\"first_name\":\"Ada\"}"));
    }

    @Test
    void asksForTheApplicationsValidatorOnlyOnceAConstraintNeedsIt() {
        AtomicInteger made = new AtomicInteger();
        Supplier<Validator> validator = () -> {
            made.incrementAndGet();
            StaticMessageSource messages = new StaticMessageSource();
            messages.addMessage("digit", Locale.getDefault(), "one digit, please");
            LocalValidatorFactoryBean bean = new LocalValidatorFactoryBean();
            bean.setValidationMessageSource(messages);
            return bean;
        };
        runner.withBean(Validator.class, validator, definition -> definition.setLazyInit(true))
                .run(context -> {
                    Codecs codecs = context.getBean(Codecs.class);
                    codecs.of(Person.class).fromJson("{\"firstName\":\"Ada\"}");
                    assertThat(made).hasValue(0);
                    assertThatThrownBy(() -> codecs.of(Even.class).fromJson("{\"value\":10}"))
                            .hasMessageContaining("one digit, please");
                });
    }

    @Test
    void namesALimitThatMakesNoSense() {
        runner.withPropertyValues("typed-codec.limits.max-depth=0")
                .run(context ->
                        assertThat(context).getFailure().rootCause().hasMessage("max-depth must be at least 1"));
    }

    @Test
    void reportsMistakesInDeclarationsAsAFailedStart() {
        Exception failure = new IllegalStateException(new DefinitionException(List.of("Job.workers: bad")));

        assertThat(new DefinitionFailureAnalyzer().analyze(failure).getDescription())
                .isEqualTo("typed-codec found 1 mistake in a declaration:\n  Job.workers: bad");
    }

    @Test
    void needsNoWebStack() {
        runner.withClassLoader(new FilteredClassLoader("org.springframework.http", "org.springframework.web"))
                .run(context -> assertThat(context).hasSingleBean(Codecs.class).doesNotHaveBean(HttpCodecs.class));
    }

    @Test
    void needsNoMicrometer() {
        runner.withClassLoader(new FilteredClassLoader("io.micrometer"))
                .run(context ->
                        assertThat(context).hasSingleBean(Refusals.class).doesNotHaveBean(RefusalListener.class));
    }

    @Test
    void opensNoFormatWhoseModuleIsAbsent() {
        runner.withClassLoader(new FilteredClassLoader("tools.jackson.dataformat", "com.fasterxml.jackson.dataformat"))
                .run(context -> assertThat(Stream.of(Format.values()).filter(context.getBean(HttpFormats.class)::isOn))
                        .containsExactly(Format.JSON));
    }

    @Test
    void describesEveryPropertyForEditors() throws IOException {
        Path classes = Path.of(URI.create(TypedCodecProperties.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toString()));
        JsonNode metadata = JsonMapper.shared()
                .readTree(Files.readAllBytes(classes.resolve("META-INF/spring-configuration-metadata.json")));

        assertThat(metadata.get("properties")
                        .valueStream()
                        .filter(property -> property.hasNonNull("description"))
                        .map(property -> property.get("name").asString().replace("typed-codec.", "")))
                .contains(
                        "enabled",
                        "packages",
                        "naming",
                        "unknown-keys",
                        "coercion",
                        "nullness",
                        "omit-nulls",
                        "indent",
                        "report-only",
                        "json.engine",
                        "limits.max-size",
                        "limits.max-depth",
                        "limits.max-problems");
    }
}
