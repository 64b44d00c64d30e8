package dev.typedcodec.spring.metrics;

import dev.typedcodec.problem.Problem;
import dev.typedcodec.spring.InvalidRequestException;
import dev.typedcodec.spring.internal.web.RefusalListener;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;

/** Counts a request once under each code that it has. No tag comes from input, so there are only so many meters. */
final class RefusalCounter implements RefusalListener {

    private final Supplier<Optional<MeterRegistry>> registry;

    RefusalCounter(Supplier<Optional<MeterRegistry>> registry) {
        this.registry = registry;
    }

    @Override
    public void refused(InvalidRequestException refusal, boolean enforced) {
        registry.get()
                .ifPresent(meters -> refusal.problems().stream()
                        .map(Problem::code)
                        .distinct()
                        .forEach(code -> Counter.builder("typed.codec.refusals")
                                .description("Requests that have a problem with this code")
                                .tag("code", code.id())
                                .tag("part", refusal.part().name().toLowerCase(Locale.ROOT))
                                .tag("outcome", enforced ? "refused" : "reported")
                                .register(meters)
                                .increment()));
    }
}
