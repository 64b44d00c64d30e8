package dev.typedcodec.spring.config;

import static org.assertj.core.api.Assertions.assertThat;

import dev.typedcodec.annotation.Default;
import dev.typedcodec.annotation.Secret;
import dev.typedcodec.spring.TypedProperties;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.Size;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.annotation.Bean;
import org.springframework.util.unit.DataSize;

/** Runs an application as a process of its own, without a web stack, Boot's Jackson module or the actuator. */
class ConsoleTest {

    sealed interface Optimizer {}

    record Adam(@Default("0.001") @Positive double lr) implements Optimizer {}

    record Sgd(@Positive double lr) implements Optimizer {}

    record Server(String host) {}

    @TypedProperties("job")
    record Job(
            @Default("{type: adam}") Optimizer optimizer,
            @Default("10") @Min(1) int epochs,
            @Default("5MB") DataSize buffer,
            List<Server> servers,
            @Secret @Size(min = 8) String token) {}

    @EnableAutoConfiguration
    @EnableConfigurationProperties(Job.class)
    static class Application {

        public static void main(String[] arguments) {
            SpringApplication.run(Application.class, arguments);
        }

        @Bean
        String worker(Job job) {
            throw new IllegalStateException("No bean may be created");
        }
    }

    @Test
    void explainsEveryKeyAndExits(@TempDir Path folder) throws Exception {
        Files.writeString(folder.resolve("application.yml"), "job.epochs: 3\njob.token: hunter2hunter2");

        assertThat(run(folder, 0, "--typed-codec.explain", "--job.optimizer.lr=0.5"))
                .isEqualTo("""

                Configuration under "job" (Job)

                  job.optimizer.type = adam
                    one of "adam", "sgd"; default adam
                    from default

                  job.optimizer.lr = 0.5
                    double; @Positive; default 0.001; when job.optimizer.type is adam
                    from command-line argument --job.optimizer.lr

                  job.optimizer.lr
                    double; @Positive; required; when job.optimizer.type is sgd

                  job.epochs = 3
                    int; @Min(1); default 10
                    from application.yml:1:13

                  job.buffer = 5MB
                    DataSize; default 5MB
                    from default

                  job.servers[*].host
                    String; required

                  job.token = ******
                    String; @Size(min = 8); required
                    from application.yml:2:12
                """);
    }

    @Test
    void reportsAFailedStartWithoutAStackTrace(@TempDir Path folder) throws Exception {
        assertThat(run(folder, 1, "--job.optimizer.lr=-1", "--job.epohcs=3", "--job.token=hunter2"))
                .contains("""
                        Invalid configuration under "job": 3 problems

                          job.optimizer.lr = -1
                            must be greater than 0
                            from command-line argument --job.optimizer.lr

                          job.epohcs = 3
                            unknown key; did you mean "epochs"?
                            from command-line argument --job.epohcs

                          job.token = ******
                        """)
                .doesNotContain("\tat ", "hunter2");
    }

    private static String run(Path folder, int status, String... arguments) throws Exception {
        String classPath = Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .filter(
                        entry -> !Path.of(entry)
                                .getFileName()
                                .toString()
                                .matches(
                                        "spring-boot-(?!\\d|autoconfigure).*|(spring-web|tomcat|reactor|netty|micrometer-core|springdoc|spring-data|spring-security).*"))
                .collect(Collectors.joining(File.pathSeparator));
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                classPath,
                Application.class.getName(),
                "--spring.main.banner-mode=off",
                "--spring.main.log-startup-info=false"));
        command.addAll(List.of(arguments));
        Path output = folder.resolve("output");
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectOutput(output.toFile())
                .redirectErrorStream(true)
                .start();
        try {
            assertThat(process.waitFor(2, TimeUnit.MINUTES))
                    .as("the process has ended")
                    .isTrue();
        } finally {
            process.destroyForcibly();
        }
        String text = Files.readString(output).replace(System.lineSeparator(), "\n");
        assertThat(process.exitValue()).as(text).isEqualTo(status);
        return text;
    }
}
