package dev.typedcodec.fuzz;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;

/** The fuzz targets, each with the inputs that mutation starts from. */
enum Target {
    JSON(JsonFuzzer::fuzzerTestOneInput, JsonFuzzer.SEEDS),
    QUERY(QueryFuzzer::fuzzerTestOneInput, QueryFuzzer.SEEDS),
    DOTLIST(DotlistFuzzer::fuzzerTestOneInput, DotlistFuzzer.SEEDS),
    DATE(DateFuzzer::fuzzerTestOneInput, DateFuzzer.SEEDS);

    final Consumer<byte[]> check;
    final List<String> seeds;

    Target(Consumer<byte[]> check, List<String> seeds) {
        this.check = check;
        this.seeds = seeds;
    }

    /** For {@code run-fuzzer}: writes the seeds of the named target into the given folder. */
    public static void main(String[] arguments) throws IOException {
        List<String> seeds = valueOf(arguments[0].toUpperCase(Locale.ROOT)).seeds;
        Path folder = Files.createDirectories(Path.of(arguments[1]));
        for (int i = 0; i < seeds.size(); i++) {
            Files.writeString(folder.resolve("seed-" + i), seeds.get(i));
        }
    }
}
