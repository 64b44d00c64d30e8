package dev.typedcodec.fuzz;

import static dev.typedcodec.fuzz.Outcome.requireEqual;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.typedcodec.Codec;
import dev.typedcodec.Codecs;
import dev.typedcodec.option.UnknownKeys;
import dev.typedcodec.type.TypeRef;
import java.util.List;
import java.util.Map;

/** A query is read or refused, and its value is written as a query that reads back, unless {@code toQuery} refuses. */
public final class QueryFuzzer {

    static final List<String> SEEDS = List.of(
            "i=2&l=-9&d=1.5e-3&f=.25&n=10.50&g=12&b=true&s=%C3%A9+x&o=&c=c&e=monday&p=10s",
            "u=123e4567-e89b-12d3-a456-426614174000&t=2026-03-01T10:00:00%2B02:00",
            "?ls=a,b%2Cc&is[]=1&is[]=2&ll[0][0]=1&ll[1]=2,3&m[a.b]=c&m[%22]%22]=d&k.7.i=3",
            "vs[0].type=pay&vs[0].a=1&vs[1][type]=stop&v.vs%5B0%5D.a=2&v.type=loop&x.w=1&x.h=2&r.r.ls=x&r.r.ls=y&b");

    private static final Codec<Specimen> TYPED = Codecs.standard().of(Specimen.class);
    private static final List<Codec<?>> CODECS = List.of(
            TYPED,
            TYPED.with(options -> options.unknownKeys(UnknownKeys.REJECT)),
            Codecs.standard().of(new TypeRef<Map<String, Object>>() {}));

    private QueryFuzzer() {}

    public static void fuzzerTestOneInput(byte[] input) {
        String query = new String(input, UTF_8);
        CODECS.forEach(codec -> check(codec, query));
    }

    private static <T> void check(Codec<T> codec, String query) {
        Outcome<T> read = Outcome.of(() -> codec.fromQuery(query));
        if (read.accepted()) {
            Outcome<String> written = Outcome.of(() -> codec.toQuery(read.value()));
            if (written.accepted()) {
                requireEqual(Outcome.of(() -> codec.fromQuery(written.value())), read, "a query reads back");
            }
        }
    }
}
