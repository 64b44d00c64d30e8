package example;

import dev.typedcodec.Codecs;
import dev.typedcodec.annotation.Default;
import dev.typedcodec.problem.CodecException;
import dev.typedcodec.spring.Checked;
import dev.typedcodec.spring.TypedProperties;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import java.time.Duration;
import org.springframework.boot.ApplicationRunner;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.context.properties.ConfigurationPropertiesScan;
import org.springframework.context.annotation.Bean;
import org.springframework.stereotype.Service;

@SpringBootApplication
@ConfigurationPropertiesScan
public class Batch {

    @TypedProperties("batch")
    record Settings(
            @Default("1") @Min(1) int workers,
            @Default("10s") Duration timeout) {}

    @Checked
    @Service
    static class Pool {
        void resize(@Max(4) int workers) {
            System.out.println("Resized to " + workers);
        }
    }

    public static void main(String[] args) {
        SpringApplication.run(Batch.class, args);
    }

    @Bean
    ApplicationRunner run(Settings settings, Codecs codecs, Pool pool) {
        return arguments -> {
            System.out.println(codecs.toJson(settings));
            try {
                pool.resize(settings.workers());
            } catch (CodecException e) {
                System.out.println(e.getMessage());
            }
        };
    }
}
