package dev.typedcodec;

import static dev.typedcodec.internal.format.Refusals.placesOf;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonRootName;
import dev.typedcodec.problem.Code;
import dev.typedcodec.spi.Input;
import dev.typedcodec.spi.Kind;
import dev.typedcodec.spi.Output;
import dev.typedcodec.spi.Rejection;
import jakarta.validation.constraints.Min;
import java.math.BigDecimal;
import java.util.Iterator;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import tools.jackson.dataformat.xml.annotation.JacksonXmlProperty;
import tools.jackson.dataformat.xml.annotation.JacksonXmlText;

/** The examples of docs/formats.md. */
class FormatsExamplesTest {

    record Release(String country, String version, List<Integer> builds) {}

    @JsonRootName("price")
    record Price(
            @JacksonXmlProperty(isAttribute = true) String currency,
            @JacksonXmlText BigDecimal amount) {}

    record Event(String level, @Min(100) int status) {}

    @Test
    void oneCodecServesEveryFormat() {
        Codec<Release> releases = Codecs.standard().of(Release.class);
        Release release = releases.read(Format.YAML, "{country: NO, version: 1.10, builds: [7]}");
        byte[] cbor = releases.write(Format.CBOR, release);

        assertThat(release).isEqualTo(new Release("NO", "1.10", List.of(7)));
        assertThat(releases.read(Format.CBOR, cbor)).isEqualTo(release);
    }

    @Test
    void xmlHasAttributesAndText() {
        Codec<Price> prices = Codecs.standard().of(Price.class);
        Price price = prices.read(Format.XML, "<price currency=\"EUR\">9.90</price>");

        assertThat(price).isEqualTo(new Price("EUR", new BigDecimal("9.90")));
        assertThat(prices.write(Format.XML, price)).asString().isEqualTo("<price currency=\"EUR\">9.90</price>");
    }

    @Test
    @DisplayName("W12: a format of the user's own")
    void aFormatOfYourOwnGetsEveryRule() {
        Codec<Event> events = Codecs.standard().of(Event.class);
        Event event = events.read(new PairsInput("level=warn status=404"));
        PairsOutput line = new PairsOutput();
        events.write(line, event);

        assertThat(event).isEqualTo(new Event("warn", 404));
        assertThat(line).hasToString("level=warn status=404");
        assertThat(placesOf(() -> events.read(new PairsInput("status=7"))))
                .containsExactly("/status too_small", "/level missing");
        assertThat(placesOf(() -> events.read(new PairsInput("status")))).containsExactly("syntax");
        assertThat(placesOf(() -> events.write(new PairsOutput(), new Event("a b", 200))))
                .containsExactly("/level invalid");
    }

    static final class PairsInput implements Input {
        private final Iterator<String> pairs;
        private String[] pair = {};

        PairsInput(String line) {
            pairs = List.of(line.split(" ")).iterator();
        }

        @Override
        public Kind peek() {
            return pair.length == 0 ? Kind.OBJECT : Kind.TEXT;
        }

        @Override
        public void beginObject() {
            if (peek() != Kind.OBJECT) {
                throw mismatch("an object");
            }
        }

        @Override
        public @Nullable String nextKey() {
            if (!pairs.hasNext()) {
                return null;
            }
            pair = pairs.next().split("=", 2);
            if (pair.length < 2) {
                throw Rejection.fatal(Code.SYNTAX, "must be key=value pairs", null);
            }
            return pair[0];
        }

        @Override
        public String unknownKey() {
            return pair[0];
        }

        @Override
        public String readText() {
            return pair[1];
        }

        @Override
        public void beginList() {
            throw mismatch("a list");
        }

        @Override
        public boolean nextElement() {
            return false;
        }
    }

    static final class PairsOutput implements Output {
        private final StringJoiner line = new StringJoiner(" ");
        private @Nullable String key;

        @Override
        public void beginObject() {
            if (key != null) {
                throw Rejection.of(Code.INVALID, "must not be an object", null);
            }
        }

        @Override
        public void key(String name) {
            key = name;
        }

        @Override
        public void writeString(String value) {
            if (value.contains(" ")) {
                throw Rejection.of(Code.INVALID, "must not hold a space", null);
            }
            line.add(key + "=" + value);
        }

        @Override
        public void writeNumber(String literal) {
            writeString(literal);
        }

        @Override
        public void writeBoolean(boolean value) {
            writeString(Boolean.toString(value));
        }

        @Override
        public void writeNull() {
            // The key is left out.
        }

        @Override
        public void endObject() {}

        @Override
        public void beginList() {
            throw Rejection.of(Code.INVALID, "must not be a list", null);
        }

        @Override
        public void endList() {}

        @Override
        public String toString() {
            return line.toString();
        }
    }
}
