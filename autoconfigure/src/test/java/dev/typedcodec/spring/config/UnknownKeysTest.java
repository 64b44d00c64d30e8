package dev.typedcodec.spring.config;

import static org.assertj.core.api.Assertions.assertThat;

import dev.typedcodec.annotation.Default;
import dev.typedcodec.annotation.Secret;
import dev.typedcodec.option.UnknownKeys;
import dev.typedcodec.spring.TypedProperties;
import example.elsewhere.SwitchedOff;
import jakarta.validation.constraints.Min;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.ComponentScan;
import org.springframework.context.annotation.Import;
import org.springframework.core.env.Environment;

class UnknownKeysTest {

    record Database(
            String user,
            @Secret String password,
            @Default("1") int poolSize) {}

    @TypedProperties(value = "shop", allowedKeys = "legacy")
    record Shop(
            @Default("s") String name,
            @Nullable Database database,
            @Nullable URI link) {}

    @ConfigurationProperties("shop.mail")
    record Mail(String host) {}

    @ConfigurationProperties("shop")
    record Theme(String colour) {}

    @ConfigurationProperties("shop.audit")
    record NeverRegistered(String topic) {}

    @TypedProperties(prefix = "lax", unknownKeys = UnknownKeys.IGNORE)
    record Lax(@Default("1") @Min(1) int size) {}

    @EnableConfigurationProperties({Shop.class, Mail.class, Theme.class, Lax.class})
    static class Application {

        @Bean
        String greeting(@Value("${shop.greeting:hi}") String greeting, Environment environment) {
            return greeting + environment.getProperty("shop.suffix", "");
        }

        @Bean
        @ConditionalOnProperty(prefix = "shop.feature", name = "enabled")
        Integer feature() {
            return 1;
        }
    }

    private Launch launch;

    @BeforeEach
    void prepare(@TempDir Path folder) {
        launch = new Launch(folder, Application.class);
    }

    @Test
    @DisplayName("C8: a key that anything else uses is not unknown")
    void raisesNoFalseAlarm() {
        launch.yaml("""
                shop:
                  mail: {host: m, anything: 1}
                  colour: red
                  audit.topic: t
                  greeting: hello
                  suffix: s
                  feature.enabled: false
                  base: b
                  name: ${shop.base}-1
                  legacy.url: u
                  prod-only: p
                lax.typo: 1
                ---
                spring.config.activate.on-profile: prod
                other: ${shop.prod-only}
                """);

        assertThat(launch.bind(Shop.class)).isEqualTo(new Shop("b-1", null, null));
    }

    @Test
    @DisplayName("C8: an unknown variable or system property never fails a start")
    void passesOverTheEnvironment() {
        launch.variable("SHOP", "x")
                .variable("SHOP_HOME", "${nowhere}")
                .variable("SHOP_NAME_PREFIX", "p")
                .variable("SHOP_DATABASE", "postgres")
                .variable("SHOP_DATABASE_SERVICE_HOST", "10.0.0.1")
                .systemProperty("shop.nmae", "n");

        assertThat(launch.bind(Shop.class, "--typed-codec.unknown-keys=reject")).isEqualTo(new Shop("s", null, null));
    }

    @Test
    void quotesNoPartOfASecretThatLooksLikeAPlaceholder() {
        assertThat(launch.report("--shop.database.user=u", "--shop.database.password=ab${cd}ef"))
                .contains("shop.database.password = ******\n    a placeholder has no value");
    }

    @TypedProperties
    record Top(Database database) {}

    @EnableConfigurationProperties(Top.class)
    static class WithoutPrefix {}

    @Test
    void sharesTheTopLevelWhereThereIsNoPrefix(@TempDir Path folder) {
        Launch top = new Launch(folder, WithoutPrefix.class).yaml("database: {user: u, password: p}\nserver.port: 1");

        assertThat(top.bind(Top.class)).isEqualTo(new Top(new Database("u", "p", 1)));
        assertThat(top.report("--database.usr=x")).startsWith("Invalid configuration: 1 problem\n\n  database.usr = x");
    }

    @Test
    void reportsAllRecordsAtOnceAndShowsNoSecret() {
        launch.yaml("""
                shop:
                  database:
                    user: u
                    password: hunter2
                    pasword: hunter3
                    pool-szie: 4
                  link: '::${shop.database.password}'
                  name.first: f
                """);

        assertThat(launch.report("--lax.size=0", "--typed-codec.unknown-keys=ignore"))
                .isEqualTo("""
                Invalid configuration under "lax": 1 problem

                  lax.size = 0
                    must be greater than or equal to 1
                    from command-line argument --lax.size

                Invalid configuration under "shop": 4 problems

                  shop.database.pasword = ******
                    unknown key; did you mean "password"?
                    from application.yml:5:14

                  shop.database.pool-szie = 4
                    unknown key; did you mean "pool-size"?
                    from application.yml:6:16

                  shop.link = ::******
                    must be a URI, such as https://example.com/a
                    from application.yml:7:9, which says ::${shop.database.password}

                  shop.name.first = f
                    unknown key
                    from application.yml:8:15""");
    }

    static class Tenants {

        @Value("${shop.${stage:test}.host:}")
        String host = "";

        List<String> settingsOf(String tenant, Environment environment) {
            return List.of(
                    environment.getProperty("shop.tenants." + tenant + ".url", ""),
                    environment.getProperty(String.format("shop.quota-%s", tenant), ""),
                    environment.getProperty(tenant + ".colour", ""));
        }
    }

    @Test
    void knowsKeysThatArePutTogetherAtRunTime() {
        launch.yaml("shop: {live.host: h, tenants.a.url: u, quota-a: 1}");

        assertThat(launch.bind(Shop.class)).isEqualTo(new Shop("s", null, null));
        assertThat(launch.report("--shop.tenants.a.colour=red")).contains("1 problem\n\n  shop.tenants.a.colour");
    }

    @EnableConfigurationProperties(Shop.class)
    @Import(SwitchedOff.ByCondition.class)
    static class WithLibrary {}

    @EnableConfigurationProperties(Shop.class)
    @ComponentScan(basePackageClasses = SwitchedOff.class)
    static class WithModule {}

    @Test
    void knowsTheKeysOfClassesElsewhereThatAreSwitchedOff(@TempDir Path folder) {
        Shop plain = new Shop("s", null, null);

        assertThat(new Launch(folder, WithLibrary.class).bind(Shop.class, "--shop.tracing=false"))
                .isEqualTo(plain);
        assertThat(new Launch(folder, WithModule.class).bind(Shop.class, "--shop.region=eu"))
                .isEqualTo(plain);
    }

    @ConfigurationProperties("shop")
    record Replicas(List<Database> copies, Map<String, Database> regions) {}

    @Test
    void findsATypoInsideWhatAnotherClassTakes() {
        launch.yaml("shop: {copies: [{user: u, usr: u}], regions.eu: {user: u, usr: u}}");

        assertThat(launch.report()).contains("2 problems", "shop.copies[0].usr", "shop.regions.eu.usr");
    }
}
