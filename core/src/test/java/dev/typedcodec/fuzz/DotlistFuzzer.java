package dev.typedcodec.fuzz;

import static dev.typedcodec.fuzz.Outcome.requireEqual;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.typedcodec.Codec;
import dev.typedcodec.Codecs;
import dev.typedcodec.type.TypeRef;
import java.util.List;
import java.util.Map;

/** Each line is an entry of a dotlist. It is applied or refused, and the diff to its result gives that result. */
public final class DotlistFuzzer {

    static final List<String> SEEDS = List.of(
            "i=3\n--b\n--d=3e-4\nn=1.50\ns='a #b'\n~o\ne=friday\np=5m\nc=\"\\t\"",
            "ls=[x, \"y\", null]\nls[3]=z\nis=4,5\nll[1][0]=9\nm[a.b]=d\nm[\"]=\"]=e\n~k.7",
            "v.a=1\nv.type=pay\nvs[1]={type: loop, vs: [{type: stop}]}\nx={w: 1}\nr.r.s=null",
            "k={1: &a {i: 2}, 2: {<<: *a, s: !!str x}}\nt=2026-03-01T10:00:00Z\nm=");

    private static final Codec<Specimen> TYPED = Codecs.standard().of(Specimen.class);
    private static final List<Specimen> BASES = List.of(TYPED.fromJson("{}"), TYPED.fromJson(Specimen.FULL));
    private static final Codec<Map<String, Object>> UNTYPED =
            Codecs.standard().of(new TypeRef<Map<String, Object>>() {});
    private static final Map<String, Object> UNTYPED_BASE = Map.of("ls", List.of("a", 1), "m", Map.of("a.b", true));

    private DotlistFuzzer() {}

    public static void fuzzerTestOneInput(byte[] input) {
        List<String> entries = List.of(new String(input, UTF_8).split("\n"));
        for (Specimen base : BASES) {
            Outcome<Specimen> changed = Outcome.of(() -> TYPED.override(base, entries));
            if (changed.accepted()) {
                List<String> diff = TYPED.diff(base, changed.value());
                requireEqual(Outcome.of(() -> TYPED.override(base, diff)), changed, "a diff applies: " + diff);
            }
        }
        Outcome.of(() -> UNTYPED.diff(UNTYPED_BASE, UNTYPED.override(UNTYPED_BASE, entries)));
    }
}
