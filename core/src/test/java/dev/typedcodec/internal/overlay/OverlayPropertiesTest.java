package dev.typedcodec.internal.overlay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.typedcodec.Codec;
import dev.typedcodec.Codecs;
import dev.typedcodec.internal.overlay.RandomValues.Wide;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

class OverlayPropertiesTest {

    private static final Codec<Wide> CODEC = Codecs.standard().of(Wide.class);

    private static Wide value(int seed) {
        return new RandomValues(new Random(seed * 7919L)).wide(2);
    }

    @Test
    void aDiffTurnsOneValueIntoTheOtherAndLeavesBothAlone() {
        for (int seed = 0; seed < 500; seed++) {
            Wide before = value(seed);
            Wide after = value(seed + 1000);
            List<String> diff = CODEC.diff(before, after);

            assertThat(catchThrowable(
                            () -> assertThat(CODEC.override(before, diff)).isEqualTo(after)))
                    .as("seed %d: %s", seed, diff)
                    .isNull();
            assertThat(before).isEqualTo(value(seed));
            assertThat(CODEC.diff(after, value(seed + 1000))).isEmpty();
        }
    }

    @Test
    void anOverlayMeansTheSameAsAMapAsADotlistAndAsAPatch() {
        for (int seed = 0; seed < 200; seed++) {
            Wide base = value(seed);
            Map<String, Object> overlay = CODEC.toMap(value(seed + 1000));
            Random random = new Random(seed);
            overlay.keySet()
                    .removeIf(key -> random.nextBoolean()
                            || Set.of("child", "any", "optional", "omittable").contains(key));
            String[] dotlist = overlay.entrySet().stream()
                    .map(entry -> entry.getKey() + "=" + Codecs.standard().toJson(entry.getValue()))
                    .toArray(String[]::new);

            Wide merged = CODEC.merge(base, overlay);

            assertThat(CODEC.override(base, dotlist)).as("seed %d", seed).isEqualTo(merged);
            assertThat(CODEC.patch(overlay).applyTo(base)).as("seed %d", seed).isEqualTo(merged);
            assertThat(base).isEqualTo(value(seed));
        }
    }
}
