package dev.typedcodec.internal.bind.scalar;

import dev.typedcodec.internal.model.DateSpelling;
import dev.typedcodec.internal.model.Scalar;
import dev.typedcodec.internal.model.ScalarShape;
import dev.typedcodec.spi.Adapter;
import dev.typedcodec.spi.Input;
import dev.typedcodec.spi.Output;
import java.net.URI;
import java.nio.file.Path;
import java.time.Period;
import java.time.Year;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.Currency;
import java.util.IllformedLocaleException;
import java.util.Locale;
import java.util.UUID;
import java.util.function.BiConsumer;
import java.util.function.Function;

/** The adapter of each built-in scalar. */
public final class ScalarAdapters {

    private ScalarAdapters() {}

    public static Adapter<?> of(ScalarShape shape) {
        return switch (shape.scalar()) {
            case STRING ->
                new Direct<>(Input::readString, (Output out, CharSequence text) -> out.writeString(text.toString()));
            case BOOLEAN -> new Direct<>(Input::readBoolean, Output::writeBoolean);
            case BYTE ->
                new Direct<>(
                        in -> (byte) in.readLong(Byte.MIN_VALUE, Byte.MAX_VALUE), (out, value) -> out.writeInt(value));
            case SHORT ->
                new Direct<>(
                        in -> (short) in.readLong(Short.MIN_VALUE, Short.MAX_VALUE),
                        (out, value) -> out.writeInt(value));
            case INT -> new Direct<>(Input::readInt, Output::writeInt);
            case LONG -> new Direct<>(in -> in.readLong(), Output::writeLong);
            case FLOAT -> new Direct<>(Input::readFloat, Output::writeFloat);
            case DOUBLE -> new Direct<>(Input::readDouble, Output::writeDouble);
            case BIG_INTEGER -> new Direct<>(Input::readBigInteger, Output::writeBigInteger);
            case DECIMAL -> new Direct<>(Input::readBigDecimal, Output::writeBigDecimal);
            case BYTES -> new Direct<>(Input::readBytes, Output::writeBytes);
            case NUMBER -> NumberAdapter.INSTANCE;
            case UUID -> new UuidAdapter();
            case CHAR -> new ParsedAdapter<>("a single character", ScalarAdapters::character, String::valueOf);
            case CHARS -> new ParsedAdapter<>("a string", String::toCharArray, (char[] text) -> new String(text));
            case URI ->
                new ParsedAdapter<>("a URI, such as https://example.com/a", java.net.URI::create, Object::toString);
            case LOCALE ->
                new ParsedAdapter<>("a language tag, such as en-US", ScalarAdapters::locale, ScalarAdapters::tag);
            case CURRENCY ->
                new ParsedAdapter<>("a currency code, such as EUR", Currency::getInstance, Object::toString);
            case PATH -> new ParsedAdapter<>("a path", ScalarAdapters::path, Object::toString);
            case PERIOD -> new ParsedAdapter<>("a period, such as P1Y2M3D", Period::parse, Object::toString);
            case ZONE_ID -> new ParsedAdapter<>("a time zone, such as Europe/Paris", ZoneId::of, Object::toString);
            case ZONE_OFFSET -> new ParsedAdapter<>("an offset, such as +02:00", ZoneOffset::of, Object::toString);
            case DURATION -> new DurationAdapter();
            default -> dates(shape.scalar(), shape.dates());
        };
    }

    private static Adapter<?> dates(Scalar scalar, DateSpelling spelling) {
        if (scalar == Scalar.YEAR && spelling.pattern() == null) {
            return new Direct<>(
                    in -> Year.of((int) in.readLong(Year.MIN_VALUE, Year.MAX_VALUE)),
                    (out, year) -> out.writeInt(year.getValue()));
        }
        DateType type = new DateType(scalar, spelling);
        ChronoUnit unit = spelling.epochUnit();
        return unit != null ? new EpochAdapter(type, unit, spelling.epochFraction()) : new DateAdapter(type);
    }

    private static Character character(String text) {
        if (text.length() != 1) {
            throw new IllegalArgumentException();
        }
        return text.charAt(0);
    }

    private static Locale locale(String text) {
        try {
            return text.isEmpty()
                    ? Locale.ROOT
                    : new Locale.Builder()
                            .setLanguageTag(text.replace('_', '-'))
                            .build();
        } catch (IllformedLocaleException e) {
            throw new IllegalArgumentException(e);
        }
    }

    private static String tag(Locale locale) {
        return locale.equals(Locale.ROOT) ? "" : locale.toLanguageTag();
    }

    /** Jackson writes a path as a file URI. No other scheme is followed, since that would let input pick a file system. */
    private static Path path(String text) {
        return text.startsWith("file:/") ? Path.of(java.net.URI.create(text)) : Path.of(text);
    }

    /** A scalar that formats know by themselves. */
    private record Direct<T>(Function<Input, T> reading, BiConsumer<Output, T> writing) implements Adapter<T> {

        @Override
        public T read(Input input) {
            return reading.apply(input);
        }

        @Override
        public void write(Output output, T value) {
            writing.accept(output, value);
        }
    }
}
