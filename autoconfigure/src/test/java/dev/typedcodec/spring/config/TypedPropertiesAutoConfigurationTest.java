package dev.typedcodec.spring.config;

import static org.assertj.core.api.Assertions.assertThat;

import dev.typedcodec.annotation.Default;
import dev.typedcodec.option.Naming;
import dev.typedcodec.spring.CodecsCustomizer;
import dev.typedcodec.spring.TypedProperties;
import dev.typedcodec.spring.codecs.TypedCodecAutoConfiguration;
import jakarta.validation.constraints.Min;
import java.nio.charset.Charset;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.NullUnmarked;
import org.junit.jupiter.api.Test;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.context.annotation.Bean;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.core.env.MapPropertySource;
import org.springframework.util.unit.DataSize;
import org.springframework.validation.Errors;
import org.springframework.validation.ValidationUtils;
import org.springframework.validation.Validator;

class TypedPropertiesAutoConfigurationTest {

    private final ApplicationContextRunner runner = new ApplicationContextRunner()
            .withConfiguration(
                    AutoConfigurations.of(TypedCodecAutoConfiguration.class, TypedPropertiesAutoConfiguration.class));

    interface Callback {}

    record Webhook(String targetUrl) implements Callback {}

    @TypedProperties("hooks")
    record Hooks(
            Callback onDone,
            Pattern filter,
            @Default("1") @Min(1) int maxTries) {}

    @EnableConfigurationProperties(Hooks.class)
    static class Customized {

        @Bean
        static CodecsCustomizer callbacks() {
            return codecs -> codecs.subtype(Callback.class, "webhook", Webhook.class)
                    .convert(
                            Pattern.class,
                            String.class,
                            text -> Pattern.compile(text, Pattern.LITERAL),
                            Pattern::pattern)
                    .naming(Naming.UPPER_SNAKE_CASE)
                    .constraints(false);
        }

        @Bean
        CodecsCustomizer fromConfiguration(Hooks hooks) {
            return codecs -> codecs.indent(hooks.maxTries() > 1);
        }
    }

    private static String reportOf(Throwable failure) {
        assertThat(failure).isNotNull();
        return NestedExceptionUtils.getMostSpecificCause(failure).getMessage();
    }

    @Test
    void takesConversionsAndSubtypesFromCustomizersButNoOptions() {
        ApplicationContextRunner hooks = runner.withUserConfiguration(Customized.class)
                .withPropertyValues("hooks.on-done.type=webhook", "hooks.on-done.target-url=u", "hooks.filter=(");

        hooks.run(context -> {
            assertThat(context.getBean(Hooks.class).onDone()).isEqualTo(new Webhook("u"));
            assertThat(context.getBean(Hooks.class).filter().matcher("(")).matches(Matcher::matches);
        });
        hooks.withPropertyValues("hooks.max-tries=0")
                .run(context ->
                        assertThat(reportOf(context.getStartupFailure())).contains("hooks.max-tries = 0"));
    }

    record Inner(String value) {}

    @NullUnmarked
    @TypedProperties("plain")
    record Plain(String name, Inner inner, @Default("7") int size) {}

    @EnableConfigurationProperties(Plain.class)
    static class WithPlain {}

    @Test
    void followsTheNullnessProperty() {
        ApplicationContextRunner plain = runner.withUserConfiguration(WithPlain.class);

        plain.run(context -> assertThat(reportOf(context.getStartupFailure()))
                .contains("plain.name\n    is required", "plain.inner.value\n    is required"));
        plain.withPropertyValues("typed-codec.nullness=declared")
                .run(context -> assertThat(context.getBean(Plain.class)).isEqualTo(new Plain(null, null, 7)));
    }

    @Test
    void leavesTheRecordToBootWhenSwitchedOff() {
        runner.withUserConfiguration(WithPlain.class)
                .withPropertyValues("typed-codec.enabled=false", "plain.name=n", "plain.typo=1")
                .run(context -> assertThat(context.getBean(Plain.class)).isEqualTo(new Plain("n", null, 0)));
    }

    @Test
    void leavesARecordThatWasBuiltInCodeAlone() {
        Plain built = new Plain("n", new Inner("v"), 1);

        runner.withUserConfiguration(Registered.class)
                .withBean(Plain.class, () -> built)
                .run(context -> assertThat(context.getBean(Plain.class)).isSameAs(built));
    }

    @EnableConfigurationProperties
    static class Registered {}

    @TypedProperties("both")
    @ConfigurationProperties("both")
    record Both(@Default("7") int size) {}

    @EnableConfigurationProperties(Both.class)
    static class WithBoth {}

    @Test
    void acceptsBootsAnnotationBesideOursForTheSakeOfItsMetadata() {
        runner.withUserConfiguration(WithBoth.class)
                .run(context -> assertThat(context.getBean(Both.class)).isEqualTo(new Both(7)));
    }

    @Test
    void takesFinishedValuesFromASourceInCode() {
        Map<String, Object> values = Map.of(
                "wide.pause", Duration.ofHours(1), "wide.sizes", List.of(1, "0x2"), "wide.limits", Map.of("a", 3));

        runner.withUserConfiguration(WithFinished.class)
                .withInitializer(context ->
                        context.getEnvironment().getPropertySources().addFirst(new MapPropertySource("code", values)))
                .run(context -> assertThat(context.getBean(Finished.class))
                        .isEqualTo(new Finished(Duration.ofHours(1), List.of(1, 2), Map.of("a", 3L))));
    }

    @TypedProperties("wide")
    record Finished(Duration pause, List<Integer> sizes, Map<String, Long> limits) {}

    @EnableConfigurationProperties(Finished.class)
    static class WithFinished {}

    @TypedProperties("broken")
    record Broken(@Default("many") int workers) {}

    @EnableConfigurationProperties({Broken.class, Plain.class})
    static class WithBroken {}

    @Test
    void reportsMistakesInDeclarationsWithTheProblems() {
        runner.withUserConfiguration(WithBroken.class)
                .run(context -> assertThat(reportOf(context.getStartupFailure()))
                        .contains("plain.name", "Broken.workers: the default \"many\" must be a whole number"));
    }

    @TypedProperties("checked")
    record SelfChecked(@Default("") String name) implements Validator {
        @Override
        public boolean supports(Class<?> type) {
            return type == SelfChecked.class;
        }

        @Override
        public void validate(Object target, Errors errors) {
            ValidationUtils.rejectIfEmpty(errors, "name", "empty");
        }
    }

    @EnableConfigurationProperties(SelfChecked.class)
    static class WithSelfChecked {}

    @Test
    void stillRunsSpringsValidators() {
        runner.withUserConfiguration(WithSelfChecked.class)
                .run(context ->
                        assertThat(reportOf(context.getStartupFailure())).contains("on field 'name'"));
    }

    @TypedProperties("foreign")
    record Foreign(
            DifferentialTest.Pool pool,
            DataSize size,
            Charset charset,
            DifferentialTest.Money price,
            Map<String, DataSize> quotas) {}

    @EnableConfigurationProperties(Foreign.class)
    static class WithForeign extends DifferentialTest.Converters {}

    @Test
    void wordsWhatBootsConversionsRefuse() {
        runner.withUserConfiguration(WithForeign.class)
                .withPropertyValues(
                        "foreign.pool.max-size=big",
                        "foreign.size=5 lots",
                        "foreign.charset=utf-99",
                        "foreign.price=free",
                        "foreign.quotas.a.b=1x")
                .run(context -> assertThat(reportOf(context.getStartupFailure())
                                .replace("\n    from property source \"test\"", "")
                                .split("\n\n"))
                        .containsExactlyInAnyOrder(
                                "Invalid configuration under \"foreign\": 5 problems",
                                "  foreign.pool.max-size = big\n    is not a valid integer",
                                "  foreign.size = 5 lots\n    must be a size, such as 512KB or 5MB",
                                "  foreign.charset = utf-99\n    is not a valid charset",
                                "  foreign.price = free\n    is not valid",
                                "  foreign.quotas[a.b] = 1x\n    must be a size, such as 512KB or 5MB"));
    }

    @Test
    void offersTheEndpointOnlyWhereItIsExposed() {
        runner.run(context -> assertThat(context).doesNotHaveBean(TypedConfigEndpoint.class));
        runner.withUserConfiguration(WithSelfChecked.class)
                .withPropertyValues("management.endpoints.web.exposure.include=typedconfig", "checked.name=n")
                .run(context -> assertThat(context.getBean(TypedConfigEndpoint.class)
                                .keys()
                                .records()
                                .get(0)
                                .keys())
                        .extracting(TypedConfigEndpoint.KeyDescriptor::value)
                        .containsExactly("******"));
    }
}
