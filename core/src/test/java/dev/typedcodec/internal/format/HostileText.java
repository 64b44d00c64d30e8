package dev.typedcodec.internal.format;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Seeded text that is made of whatever means something in one of the text formats. */
public final class HostileText {

    private static final List<String> PRINTABLE = List.of(
            "", " ", "  ", "a", "item", "0", "1", "007", "1.10", "1e3", "0x1F", ".inf", "NO", "null", "true", "~", "-",
            "--", "---", "- ", "?", ":", ": ", ",", "#", " #", "&", "*", "!", "|", ">", "<", "<<", "'", "\"", "\\", "%",
            "%2C", "+", "=", "@", "`", "[", "]", "[]", "[0]", "]]>", "{", "}", ".", "/", ";", "&amp;", "_x", "_",
            "_x0041", "xmlns", "\n", "\r", "\r\n", "\t", "\u0085", "\u00a0", "\u2028", "\u3000", "\ufeff", "é", "日本",
            "😀");
    private static final List<String> CONTROLS = List.of("\0", "\b", "\u001b", "\u007f", "\uffff");

    private final Random random;
    private final List<String> pieces = new ArrayList<>(PRINTABLE);

    public HostileText(long seed, boolean withControls) {
        random = new Random(seed);
        if (withControls) {
            pieces.addAll(CONTROLS);
        }
    }

    public String next() {
        return String.join("", some(() -> pieces.get(random.nextInt(pieces.size()))));
    }

    /** Up to three values. */
    public <T> List<T> some(Supplier<T> values) {
        return Stream.generate(values).limit(random.nextInt(4)).toList();
    }

    /** Up to three values under hostile keys. */
    public <T> Map<String, T> keyed(Supplier<T> values) {
        Map<String, T> map = new LinkedHashMap<>();
        some(this::next).forEach(key -> map.put(key, values.get()));
        return map;
    }

    /** A value with hostile text in every kind of place. */
    public Sample sample() {
        Supplier<Part> part = () -> new Part(next(), some(this::next));
        return new Sample(
                next(),
                some(this::next),
                some(part),
                keyed(this::next),
                keyed(() -> some(this::next)),
                some(() -> some(this::next)),
                keyed(() -> some(part)));
    }

    public record Part(String name, List<String> notes) {}

    public record Sample(
            String text,
            List<String> texts,
            List<Part> parts,
            Map<String, String> labels,
            Map<String, List<String>> groups,
            List<List<String>> grid,
            Map<String, List<Part>> partsByKey) {}
}
