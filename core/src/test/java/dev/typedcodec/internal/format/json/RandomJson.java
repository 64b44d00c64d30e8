package dev.typedcodec.internal.format.json;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Seeded documents, sound and broken, whose parts have every length around a word's. */
record RandomJson(Random random) {

    static final List<String> KEYS =
            List.of("id", "type", "", "größe", "thirteen-char", "a key of more than two words");

    private static final List<String> CHARACTERS = List.of(
            "é", "東", "😀", "\u007F", "\\n", "\\\"", "\\\\", "\\/", "\\u00e9", "\\uD83D\\uDE00", "\\u0000", "]", ",");
    private static final List<String> SPACES = List.of(" ", "\n", "\r\n", "\r", "\t", "\n" + " ".repeat(17), "  ");
    private static final List<String> EDGES = List.of(
            "-0",
            "-0.0",
            "0e5",
            "2147483648",
            "9223372036854775807",
            "9223372036854775808",
            "-9223372036854775808",
            "18446744073709551617",
            "1e400",
            "1e-400",
            "1e999999999",
            "1e-999",
            "3.4028236e38",
            "1.00000005960464477540",
            "9007199254740993",
            "\"\\uDE00\"",
            "\"NaN\"");
    private static final byte[] NOISE = "{}[]\",:\\/-+.0019eEtfnu '\n\0\u001E\u0080ÀÄ°íðÿ".getBytes(ISO_8859_1);

    String document() {
        return space() + value(3) + space();
    }

    byte[] mutated(byte[] bytes) {
        if (bytes.length == 0) {
            return bytes;
        }
        int at = random.nextInt(bytes.length);
        byte[] result = bytes.clone();
        switch (random.nextInt(4)) {
            case 0 -> result = Arrays.copyOf(bytes, at);
            case 1 -> {
                result = Arrays.copyOf(bytes, bytes.length - 1);
                System.arraycopy(bytes, at + 1, result, at, result.length - at);
            }
            case 2 -> {
                result = Arrays.copyOf(bytes, bytes.length + 1);
                System.arraycopy(bytes, at, result, at + 1, bytes.length - at);
                result[at] = NOISE[random.nextInt(NOISE.length)];
            }
            default -> result[at] = NOISE[random.nextInt(NOISE.length)];
        }
        return result;
    }

    String number() {
        String whole = random.nextInt(5) == 0 ? "0" : (1 + random.nextInt(9)) + digits(random.nextInt(upTo(20)));
        String fraction = random.nextBoolean() ? "" : "." + digits(1 + random.nextInt(upTo(22)));
        String exponent = random.nextInt(4) > 0 ? "" : any(List.of("e", "E+", "e-", "e-0")) + random.nextInt(70);
        return (random.nextInt(3) == 0 ? "-" : "") + whole + fraction + exponent;
    }

    private String value(int depth) {
        return switch (random.nextInt(depth == 3 ? 4 : 0, depth == 0 ? 6 : 10)) {
            case 0 -> any(List.of("true", "false", "null"));
            case 1 -> any(EDGES);
            case 2, 4 -> number();
            case 3, 5 -> string();
            case 6, 7 -> several("[", () -> value(depth - 1), "]");
            default -> several("{", () -> key() + space() + ":" + space() + value(depth - 1), "}");
        };
    }

    private String several(String opener, Supplier<String> part, String closer) {
        return Stream.generate(() -> space() + part.get() + space())
                .limit(random.nextInt(5))
                .collect(Collectors.joining(",", opener, space() + closer));
    }

    private String key() {
        return random.nextInt(4) == 0 ? string() : '"' + any(KEYS) + '"';
    }

    private String string() {
        return Stream.generate(() -> random.nextInt(8) == 0 ? any(CHARACTERS) : "a")
                .limit(random.nextInt(upTo(80)))
                .collect(Collectors.joining("", "\"", "\""));
    }

    private String digits(int count) {
        return random.ints(count, 0, 10).mapToObj(Integer::toString).collect(Collectors.joining());
    }

    private String space() {
        return random.nextInt(4) == 0 ? any(SPACES) : "";
    }

    private int upTo(int most) {
        return 1 + random.nextInt(most);
    }

    private String any(List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
