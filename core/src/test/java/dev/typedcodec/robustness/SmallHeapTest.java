package dev.typedcodec.robustness;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A flood takes about a second, so the build tries one of each kind. {@code -Dfloods=all} tries them all. */
class SmallHeapTest {

    private static final List<Flood> USUAL = List.of(
            Flood.UNTAGGED,
            Flood.UNKNOWN_KEYS,
            Flood.YAML_KEYS,
            Flood.XML_NAMES,
            Flood.XML_ATTRIBUTES,
            Flood.QUERY_KEYS,
            Flood.DOTLIST_COMMAS);

    @Test
    void aFloodOfTinyValuesIsReadOrRefusedIn256Megabytes(@TempDir Path folder)
            throws IOException, InterruptedException {
        List<Flood> floods = "all".equals(System.getProperty("floods")) ? List.of(Flood.values()) : USUAL;
        List<String> names = floods.stream().map(Flood::name).toList();

        assertThat(SmallHeap.run(Flood.class, names, 15 * names.size(), folder))
                .containsExactlyElementsOf(
                        floods.stream().map(flood -> flood + " " + flood.answer).toList());
    }
}
