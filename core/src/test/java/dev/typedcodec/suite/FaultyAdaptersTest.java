package dev.typedcodec.suite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.typedcodec.Codec;
import dev.typedcodec.Codecs;
import dev.typedcodec.spi.Adapter;
import dev.typedcodec.spi.Input;
import dev.typedcodec.spi.Output;
import java.util.List;
import java.util.Map;
import tools.jackson.core.JsonGenerator;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.annotation.JsonSerialize;

/** An adapter that does not write exactly one value has a bug, which must not become a malformed document. */
class FaultyAdaptersTest {

    /** The calls to make, a character for each. At {@code *}, another adapter writes the inner script. */
    record Script(String calls, String inner) {}

    record Holder(Script script, int after) {}

    record Player() implements Adapter<Script> {
        @Override
        public Script read(Input input) {
            return new Script(input.readString(), "");
        }

        @Override
        public void write(Output output, Script script) {
            for (char call : script.calls().toCharArray()) {
                switch (call) {
                    case '{' -> output.beginObject();
                    case '}' -> output.endObject();
                    case '[' -> output.beginList();
                    case ']' -> output.endList();
                    case '1' -> output.writeInt(1);
                    case ',' -> output.writeNumber("1,5");
                    case '*' -> CODECS.of(Script.class).write(output, new Script(script.inner(), ""));
                    default -> output.key(String.valueOf(call));
                }
            }
        }
    }

    private static final Codecs CODECS = Codecs.builder()
            .factory(request -> request.rawType() == Script.class ? new Player() : null)
            .build();

    @InEveryFormat
    void namesTheAdapterAndItsMistake(Medium medium) {
        Codec<Holder> holders = CODECS.of(Holder.class);

        Map.ofEntries(
                        Map.entry("", "wrote no value"),
                        Map.entry("11", "wrote a second value"),
                        Map.entry("[]{}", "wrote a second value"),
                        Map.entry("1a1", "wrote a key outside an object"),
                        Map.entry("{1}", "wrote a value without a key"),
                        Map.entry("{a}", "wrote a key without a value"),
                        Map.entry("{a1", "did not end an object"),
                        Map.entry("[1", "did not end a list"),
                        Map.entry("1}", "ended an object where none was open"),
                        Map.entry("{]", "ended a list where none was open"),
                        Map.entry(",", "wrote a number that is not spelled as in JSON"),
                        Map.entry("**", "wrote a second value"))
                .forEach((calls, mistake) -> assertThatIllegalStateException()
                        .isThrownBy(() -> medium.write(holders, new Holder(new Script(calls, "1"), 2)))
                        .withMessage(Player.class.getName() + " " + mistake
                                + "; an adapter must write exactly one whole value"));
    }

    @InEveryFormat.ThatSpellsEverything
    void countsWhatAnInnerAdapterWritesAsOneValue(Medium medium) {
        Codec<Script> scripts = CODECS.of(Script.class);

        Object written = medium.write(scripts, new Script("{a*b[**]}", "[1]"));

        assertThat(medium.decode(CODECS.of(Object.class), written))
                .isEqualTo(Map.of("a", List.of(1), "b", List.of(List.of(1), List.of(1))));
        assertThatIllegalStateException()
                .isThrownBy(() -> medium.write(scripts, new Script("[*]", "11")))
                .withMessageContaining("wrote a second value");
    }

    static final class Silent extends ValueSerializer<String> {
        @Override
        public void serialize(String value, JsonGenerator out, SerializationContext context) {
            if (!value.isEmpty()) {
                out.writeString(value);
            }
        }
    }

    record Note(@JsonSerialize(using = Silent.class) String text) {}

    @InEveryFormat
    void holdsAJacksonSerializerToTheSame(Medium medium) {
        assertThatIllegalStateException()
                .isThrownBy(() -> medium.write(CODECS.of(Note.class), new Note("")))
                .withMessage("The Jackson serializer of a String did not write exactly one whole value");
    }
}
