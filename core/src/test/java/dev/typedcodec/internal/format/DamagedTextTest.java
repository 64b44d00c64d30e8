package dev.typedcodec.internal.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.typedcodec.Codec;
import dev.typedcodec.Codecs;
import dev.typedcodec.Format;
import dev.typedcodec.problem.CodecException;
import java.nio.charset.StandardCharsets;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class DamagedTextTest {

    private static final Codec<HostileText.Sample> SAMPLES = Codecs.standard().of(HostileText.Sample.class);

    @ParameterizedTest
    @EnumSource(names = {"YAML", "XML"})
    void aDamagedDocumentIsReadOrRefusedWithProblems(Format format) {
        check(
                sample -> new String(SAMPLES.write(format, sample), StandardCharsets.UTF_8),
                text -> SAMPLES.read(format, text));
    }

    @Test
    void aDamagedQueryIsReadOrRefusedWithProblems() {
        check(sample -> SAMPLES.toQuery(sample).replace("%5B", "[").replace("%5D", "]"), SAMPLES::fromQuery);
    }

    private static void check(Function<HostileText.Sample, String> writer, Consumer<String> reader) {
        HostileText hostile = new HostileText(6, false);
        Random random = new Random(6);
        for (int i = 0; i < 100; i++) {
            String whole = writer.apply(hostile.sample());
            for (int j = 0; j < 30; j++) {
                int start = random.nextInt(whole.length());
                String rest = j == 0 ? "" : whole.substring(Math.min(whole.length(), start + random.nextInt(4)));
                String damaged = whole.substring(0, start) + hostile.next() + rest;
                Throwable thrown = catchThrowable(() -> reader.accept(damaged));
                if (thrown != null) {
                    assertThat(thrown).as(damaged).isInstanceOf(CodecException.class);
                }
            }
        }
    }
}
