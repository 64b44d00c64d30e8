package dev.typedcodec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.typedcodec.annotation.Default;
import dev.typedcodec.type.Patch;
import dev.typedcodec.type.TypeRef;
import jakarta.validation.constraints.Positive;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OverlaysExamplesTest {

    record Optimizer(
            @Default("0.001") @Positive double lr,
            @Default("0.9") double beta1) {}

    record Run(
            String name,
            @Default("{}") Optimizer optimizer,
            @Default("[64, 32]") List<Integer> layers,
            @Nullable String note) {}

    private final Codec<Run> runs = Codecs.standard().of(Run.class);
    private final Run run = runs.fromJson("{\"name\": \"baseline\", \"note\": \"first\"}");

    @Test
    void mergesOverridesAndCompares() {
        Run slower = runs.merge(run, Map.of("optimizer", Map.of("lr", 0.0001)));
        Run wider = runs.override(run, "optimizer.lr=0.01", "--layers[1]=128");
        List<String> changes = runs.diff(run, wider); // [optimizer.lr=0.01, layers=[64, 128]]

        assertThat(slower.optimizer()).isEqualTo(new Optimizer(0.0001, 0.9));
        assertThat(changes).containsExactly("optimizer.lr=0.01", "layers=[64, 128]");
    }

    @Test
    void patches() {
        Patch<Run> received = Codecs.standard().of(new TypeRef<Patch<Run>>() {}).fromJson("{\"note\": null}");
        Patch<Run> made = runs.patch(Map.of("name", "tuned"));
        Run edited = made.applyTo(received.applyTo(run));

        assertThat(edited).isEqualTo(new Run("tuned", run.optimizer(), run.layers(), null));
    }

    @Test
    void loadsAFileAndAppliesArguments(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("run.yml"), "name: baseline\nlayers: [8]");

        assertThat(load(file, "--optimizer.lr=0.1"))
                .isEqualTo(new Run("baseline", new Optimizer(0.1, 0.9), List.of(8), null));
        assertThatThrownBy(() -> load(file, "--optimizer.lr=-1", "--layres=[1]"))
                .hasMessage("""
                2 problems:
                  /optimizer/lr: must be greater than 0 (argument 1)
                  /layres: unknown key; did you mean "layers"? (argument 2)""");
    }

    private static Run load(Path file, String... args) {
        Codec<Run> runs = Codecs.standard().of(Run.class);
        Run run = runs.override(runs.read(Format.YAML, file), args);
        return run;
    }
}
