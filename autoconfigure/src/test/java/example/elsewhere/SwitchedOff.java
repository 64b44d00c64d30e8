package example.elsewhere;

import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.context.annotation.Profile;
import org.springframework.stereotype.Component;

/** Users of keys that are no beans, and lie outside the packages of the application and its records. */
public interface SwitchedOff {

    @ConditionalOnProperty("shop.tracing")
    class ByCondition {}

    @Component
    @Profile("cloud")
    record ByProfile(@Value("${shop.region}") String region) {}
}
