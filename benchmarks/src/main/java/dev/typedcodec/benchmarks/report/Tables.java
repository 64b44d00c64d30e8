package dev.typedcodec.benchmarks.report;

import static dev.typedcodec.benchmarks.work.Side.JACKSON;
import static dev.typedcodec.benchmarks.work.Side.JACKSON_VALIDATOR;
import static dev.typedcodec.benchmarks.work.Side.TYPED_CODEC;
import static dev.typedcodec.benchmarks.work.Side.TYPED_CODEC_JACKSON;

import dev.typedcodec.benchmarks.report.Results.Work;
import dev.typedcodec.benchmarks.work.Side;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The results in Markdown. */
public record Tables(Results results) {

    static final String NOTHING = "–";

    public String markdown() {
        return ratios() + growth() + each("Time", Cost::time) + each("Allocation", Cost::memory);
    }

    public static String query(Cost ours, Cost spring) {
        String ratio = Cost.times(spring.micros() / ours.micros());
        return table(
                "Binding a query",
                List.of("Side", "Time", "Allocation", "Speed"),
                List.of(
                        List.of("typed-codec", ours.time(), ours.memory(), ratio),
                        List.of("Spring's DataBinder", spring.time(), spring.memory(), Cost.times(1))));
    }

    private String ratios() {
        List<Work> works = results.works().stream().filter(Work::isBase).toList();
        List<Function<Work, Optional<Double>>> columns = List.of(
                work -> results.speed(work, TYPED_CODEC, JACKSON),
                work -> results.speed(work, TYPED_CODEC, JACKSON_VALIDATOR),
                work -> results.speed(work, TYPED_CODEC, TYPED_CODEC_JACKSON),
                work -> results.fastestPeer(work).flatMap(peer -> results.speed(work, TYPED_CODEC, peer)),
                work -> results.cost(work, TYPED_CODEC)
                        .flatMap(ours -> results.cost(work, JACKSON).map(theirs -> ours.bytes() / theirs.bytes())));
        List<List<String>> rows = new ArrayList<>();
        for (Work work : works) {
            List<String> row = row(work.title(), columns.stream().map(column -> times(column.apply(work))));
            row.add(4, results.fastestPeer(work).map(Side::title).orElse(NOTHING));
            rows.add(row);
        }
        if (works.size() > 1) {
            List<String> row = row("geometric mean", columns.stream().map(column -> times(mean(works, column))));
            row.add(4, "");
            rows.add(row);
        }
        return table(
                "How many times as fast typed-codec is, with its checks on",
                List.of(
                        "Work",
                        "As Jackson",
                        "As Jackson + Validator",
                        "As its own Jackson engine",
                        "Fastest peer",
                        "As that peer",
                        "Allocation, of Jackson's"),
                rows);
    }

    private String growth() {
        List<List<String>> rows = new ArrayList<>();
        for (Work work : results.works()) {
            Optional<Cost> base = work.isBase() ? Optional.empty() : results.cost(work.base(), TYPED_CODEC);
            base.ifPresent(usual -> results.cost(work, TYPED_CODEC)
                    .ifPresent(cost -> rows.add(List.of(
                            work.title(),
                            Cost.times(cost.micros() / usual.micros()),
                            Cost.times(cost.bytes() / usual.bytes())))));
        }
        return table("Invalid and tenfold input, against the usual", List.of("Work", "Time", "Allocation"), rows);
    }

    private String each(String title, Function<Cost, String> figure) {
        List<List<String>> rows = new ArrayList<>();
        for (Work work : results.works()) {
            rows.add(row(
                    work.title(),
                    results.sides().stream()
                            .map(side -> results.cost(work, side).map(figure).orElse(NOTHING))));
        }
        return table(title, row("Work", results.sides().stream().map(Side::title)), rows);
    }

    private static Optional<Double> mean(List<Work> works, Function<Work, Optional<Double>> column) {
        return works.stream().flatMap(work -> column.apply(work).stream()).mapToDouble(Math::log).average().stream()
                .mapToObj(Math::exp)
                .findAny();
    }

    private static String times(Optional<Double> ratio) {
        return ratio.map(Cost::times).orElse(NOTHING);
    }

    static List<String> row(String first, Stream<String> rest) {
        return Stream.concat(Stream.of(first), rest).collect(Collectors.toCollection(ArrayList::new));
    }

    static String table(String title, List<String> header, List<List<String>> rows) {
        if (rows.isEmpty()) {
            return "";
        }
        String rule = "|---" + "|--:".repeat(header.size() - 1) + "|\n";
        String body = rows.stream().map(Tables::line).collect(Collectors.joining());
        return "### " + title + "\n\n" + line(header) + rule + body + "\n";
    }

    private static String line(List<String> cells) {
        return "| " + String.join(" | ", cells) + " |\n";
    }
}
