package dev.typedcodec.spring.codecs;

import dev.typedcodec.spring.internal.ApplicationCodecs;
import dev.typedcodec.spring.internal.TypedCodecProperties;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.Size;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.springframework.boot.autoconfigure.preinitialize.BackgroundPreinitializer;
import org.springframework.boot.context.properties.bind.Binder;
import tools.jackson.databind.json.JsonMapper;

/** Works out a type of the usual kind on Boot's background thread, so that the main one finds our classes loaded. */
final class CodecBackgroundPreinitializer implements BackgroundPreinitializer {

    @Override
    public void preinitialize() {
        TypedCodecProperties defaults = new Binder(List.of()).bindOrCreate("typed-codec", TypedCodecProperties.class);
        new ApplicationCodecs(defaults, List.of(getClass().getPackageName()), List.of(), () -> null)
                .create(JsonMapper.shared())
                .of(Sample.class);
    }

    private enum Level {
        LOW
    }

    private sealed interface Choice {
        record Only(@Positive double amount) implements Choice {}
    }

    private record Sample(
            @Size(max = 1) String name,
            @Min(1) int count,
            List<Level> levels,
            Map<String, Instant> times,
            Choice choice) {}
}
