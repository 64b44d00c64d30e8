package dev.typedcodec.robustness;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A flood takes about a second, so the build tries one of each kind. {@code -Dfloods=all} tries them all. */
class SmallHeapTest {

    private static final List<Flood> USUAL = List.of(
            Flood.UNTAGGED,
            Flood.UNKNOWN_KEYS,
            Flood.YAML_KEYS,
            Flood.XML_NAMES,
            Flood.QUERY_KEYS,
            Flood.DOTLIST_COMMAS);

    @Test
    void aFloodOfTinyValuesIsReadOrRefusedIn256Megabytes() throws IOException {
        List<Flood> floods = "all".equals(System.getProperty("floods")) ? List.of(Flood.values()) : USUAL;
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xms256m",
                "-Xmx256m",
                "-cp",
                System.getProperty("java.class.path"),
                Flood.class.getName()));
        floods.forEach(flood -> command.add(flood.name()));

        Process child = new ProcessBuilder(command).redirectErrorStream(true).start();

        assertThat(new String(child.getInputStream().readAllBytes(), UTF_8).lines())
                .containsSubsequence(
                        floods.stream().map(flood -> flood + " " + flood.answer).toList());
    }
}
