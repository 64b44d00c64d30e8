package dev.typedcodec.internal.bind.scalar;

import dev.typedcodec.spi.Adapter;
import dev.typedcodec.spi.Input;
import dev.typedcodec.spi.Kind;
import dev.typedcodec.spi.Output;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A duration in ISO 8601. A text source, which people type, may also say {@code 10s}. */
record DurationAdapter() implements Adapter<Duration> {

    private static final Pattern WITH_UNIT = Pattern.compile("([+-]?\\d{1,18})(ns|us|ms|s|m|h|d)");
    private static final Map<String, ChronoUnit> UNITS = Map.of(
            "ns", ChronoUnit.NANOS,
            "us", ChronoUnit.MICROS,
            "ms", ChronoUnit.MILLIS,
            "s", ChronoUnit.SECONDS,
            "m", ChronoUnit.MINUTES,
            "h", ChronoUnit.HOURS,
            "d", ChronoUnit.DAYS);
    private static final Adapter<Duration> ISO =
            new ParsedAdapter<>("a duration, such as PT10S", Duration::parse, Object::toString);
    private static final Adapter<Duration> TYPED =
            new ParsedAdapter<>("a duration, such as 10s or PT10S", DurationAdapter::parse, Object::toString);

    @Override
    public Duration read(Input in) {
        return (in.peek() == Kind.TEXT ? TYPED : ISO).read(in);
    }

    @Override
    public void write(Output out, Duration value) {
        ISO.write(out, value);
    }

    private static Duration parse(String text) {
        Matcher match = WITH_UNIT.matcher(text.strip());
        return match.matches()
                ? Duration.of(Long.parseLong(match.group(1)), Objects.requireNonNull(UNITS.get(match.group(2))))
                : Duration.parse(text.strip());
    }
}
