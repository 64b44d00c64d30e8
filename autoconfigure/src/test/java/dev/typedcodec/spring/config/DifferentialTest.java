package dev.typedcodec.spring.config;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonIgnore;
import dev.typedcodec.Codecs;
import dev.typedcodec.spring.TypedProperties;
import java.io.File;
import java.math.BigDecimal;
import java.net.InetAddress;
import java.net.URI;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.time.Period;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.context.properties.ConfigurationPropertiesBinding;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.boot.context.properties.bind.Name;
import org.springframework.boot.convert.DataSizeUnit;
import org.springframework.boot.convert.Delimiter;
import org.springframework.boot.convert.DurationUnit;
import org.springframework.context.annotation.Bean;
import org.springframework.core.convert.converter.Converter;
import org.springframework.core.io.Resource;
import org.springframework.format.annotation.DateTimeFormat;
import org.springframework.util.unit.DataSize;
import org.springframework.util.unit.DataUnit;

/** Binds one record with our binder and with Boot's, which {@code typed-codec.enabled=false} leaves it to. */
class DifferentialTest {

    enum Mode {
        READ_ONLY,
        OFF
    }

    record Money(long cents) {}

    public record Email(String address) {}

    record Server(String host, @DefaultValue("80") int port, List<String> tags) {}

    public static class Pool {
        private int maxSize = 8;
        private Duration idleTimeout = Duration.ofMinutes(1);

        public int getMaxSize() {
            return maxSize;
        }

        public void setMaxSize(int maxSize) {
            this.maxSize = maxSize;
        }

        public Duration getIdleTimeout() {
            return idleTimeout;
        }

        public void setIdleTimeout(Duration idleTimeout) {
            this.idleTimeout = idleTimeout;
        }
    }

    @TypedProperties("my-app")
    record Wide(
            String firstName,
            int hex,
            long big,
            double ratio,
            boolean flag,
            char letter,
            Mode mode,
            Mode other,
            Duration timeout,
            @DurationUnit(ChronoUnit.SECONDS) Duration pause,
            @DurationUnit(ChronoUnit.MINUTES) List<Duration> steps,
            Optional<Duration> grace,
            Period keep,
            DataSize size,
            @DataSizeUnit(DataUnit.KILOBYTES) DataSize buffer,
            Charset charset,
            InetAddress address,
            Resource resource,
            List<Resource> resources,
            Class<?> type,
            Locale locale,
            Path path,
            File file,
            URI uri,
            UUID id,
            ZoneId zone,
            LocalDate day,
            @DateTimeFormat(pattern = "dd.MM.yyyy") LocalDate german,
            char[] chars,
            int[] numbers,
            Set<Mode> modes,
            @Delimiter(";") List<String> parts,
            List<String> hosts,
            List<Server> servers,
            Map<String, Integer> levels,
            Map<Mode, Server> byMode,
            Map<String, List<String>> groups,
            Map<String, Object> loose,
            Properties properties,
            Money price,
            List<Money> prices,
            Email email,
            Pool pool,
            @Name("import") String imported,
            @JsonIgnore String hidden,
            @DefaultValue("30s") Duration unset,
            @DefaultValue("2MB") DataSize unsetSize,
            @DefaultValue({"a", "b"}) List<String> unsetList,
            @DefaultValue Pool unsetPool,
            @Nullable Pool absentPool,
            @Nullable Integer absent) {}

    @EnableConfigurationProperties(Wide.class)
    static class Application extends Converters {}

    static class Converters {
        @Bean
        @ConfigurationPropertiesBinding
        static Converter<String, Money> money() {
            return text -> new Money(
                    new BigDecimal(text.replace(" EUR", "")).movePointRight(2).longValueExact());
        }
    }

    private static final Map<String, String> KEYS = new LinkedHashMap<>();

    static {
        """
        first-name=Ada ${my-app.big}
        hex=0x1F
        big=9007199254740993
        ratio=1e-3
        flag=on
        letter=x
        mode=read-only
        other=off
        timeout=500
        pause=30
        steps=1,2h
        grace=1d
        keep=1y3d
        size=5MB
        buffer=4
        charset=utf-8
        address=127.0.0.1
        resource=classpath:nothing.txt
        resources=classpath*:META-INF/spring.factories
        type=java.lang.String
        locale=en_GB
        path=some/folder
        file=some/file
        uri=https://example.org/a?b=c
        id=123e4567-e89b-12d3-a456-426614174000
        zone=Europe/Berlin
        day=2026-03-01
        german=01.03.2026
        chars=secret
        numbers=1, 2
        modes=OFF,readOnly
        parts=a,b;c
        hosts=[::1]:80,[::2]:80
        servers[0].host=a
        servers[0].tags[0]=t
        servers[1].host=b
        servers[1].port=2
        servers[1].tags=u,v
        levels.org.example=3
        by-mode.off.host=c
        by-mode.off.tags=w
        groups.a.b[0]=x
        loose.a.b=5
        loose.c=text
        properties.mail.smtp.port=25
        price=9.90 EUR
        prices=1 EUR,2 EUR
        email=a@example.org
        pool.max-size=3
        import=i
        hidden=h
        """.lines().map(line -> line.split("=", 2)).forEach(pair -> KEYS.put("my-app." + pair[0], pair[1]));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "arguments",
                "system properties",
                "variables",
                "legacy variables",
                "properties",
                "yaml",
                "json",
                "tree"
            })
    void givesBootsValue(String source, @TempDir Path folder) {
        Launch launch = new Launch(folder, Application.class);
        List<String> arguments = new ArrayList<>();
        switch (source) {
            case "arguments" -> KEYS.forEach((key, value) -> arguments.add("--" + key + "=" + value));
            case "system properties" ->
                KEYS.forEach((key, value) -> launch.systemProperty(key.replace("first-name", "firstName"), value));
            case "variables" -> KEYS.forEach((key, value) -> launch.variable(variable(key.replace("-", "")), value));
            case "legacy variables" ->
                KEYS.forEach((key, value) -> launch.variable(
                        variable(
                                key.matches(".*(levels|mode\\.|groups|loose|properties|servers).*")
                                        ? key.replace("-", "")
                                        : key),
                        value));
            case "properties" ->
                launch.file("application.properties", lines("%s=%s").replace("first-name", "first_name"));
            case "yaml" -> launch.yaml(lines("%s: %s").replace("[::1]:80,[::2]:80", "'[::1]:80,[::2]:80'"));
            case "json" ->
                launch.variable("SPRING_APPLICATION_JSON", Codecs.standard().toJson(KEYS));
            default -> {
                KEYS.forEach((key, value) -> launch.file("tree/" + key, value + "\n"));
                // Boot itself cannot read these from a config tree.
                Stream.of("resource", "resources", "path", "file", "type", "parts")
                        .forEach(key -> arguments.add("--my-app." + key + "=" + KEYS.get("my-app." + key)));
                arguments.add("--my-app.loose.a.b=5");
                arguments.add("--my-app.loose.c=text");
                arguments.add("--spring.config.import=configtree:" + folder.resolve("tree") + "/");
            }
        }
        Wide ours = launch.bind(Wide.class, arguments.toArray(String[]::new));
        arguments.add("--typed-codec.enabled=false");
        Wide boots = launch.bind(Wide.class, arguments.toArray(String[]::new));

        assertThat(ours)
                .usingRecursiveComparison()
                .withEqualsForType(Object::equals, Resource.class)
                .ignoringCollectionOrderInFields("modes")
                .isEqualTo(boots);
        assertThat(ours.pool().getMaxSize()).isEqualTo(3);
        assertThat(ours.servers().getClass())
                .as("each binder has had its turn")
                .isNotEqualTo(boots.servers().getClass());
    }

    private static String variable(String key) {
        return key.replace("]", "").replaceAll("[-.\\[]", "_").toUpperCase(Locale.ROOT);
    }

    private static String lines(String format) {
        return KEYS.entrySet().stream()
                .map(entry -> format.formatted(entry.getKey(), entry.getValue()))
                .collect(Collectors.joining("\n"));
    }
}
