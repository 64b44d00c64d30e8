package dev.typedcodec.benchmarks.report;

import dev.typedcodec.benchmarks.report.Results.Work;
import dev.typedcodec.benchmarks.work.Side;
import dev.typedcodec.benchmarks.work.Trial;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Each side's speed as a multiple of Jackson's, in SVG: reading on the left, writing on the right, to one scale. */
public final class Chart {

    private static final List<Side> SIDES =
            List.of(Side.TYPED_CODEC, Side.FASTJSON2, Side.DSL_JSON, Side.AVAJE, Side.JACKSON);
    private static final List<String> COLOURS = List.of("#0072b2", "#e69f00", "#009e73", "#cc79a7", "#999999");

    private static final int MARGIN = 16;
    private static final int PANEL = 400;
    private static final int LABEL = 70;
    private static final int LONGEST_BAR = 270;
    private static final int BAR = 11;
    private static final int GROUP = SIDES.size() * BAR + 14;
    private static final int TOP = 92;

    private final Results results;
    private final List<Work> works;
    private final StringBuilder shapes = new StringBuilder();

    public Chart(Results results) {
        this.results = results;
        this.works = results.works().stream().filter(Work::isBase).toList();
    }

    public String svg() {
        shapes.setLength(0);
        text(
                MARGIN,
                26,
                15,
                "Speed as a multiple of Jackson databind's. Longer is faster; only typed-codec validates.");
        for (int i = 0; i < SIDES.size(); i++) {
            rectangle(MARGIN + 120 * i, 41, BAR, COLOURS.get(i));
            text(MARGIN + 120 * i + BAR + 5, 50, 12, SIDES.get(i).title());
        }
        double fastest = works.stream()
                .flatMap(work -> SIDES.stream().flatMap(side -> speed(work, side).stream()))
                .reduce(1.0, Math::max);
        List<?> rows = works.stream().map(Work::workload).distinct().toList();
        for (Trial.Direction direction : Trial.Direction.values()) {
            text(left(direction) + LABEL, TOP - 10, 13, direction == Trial.Direction.READ ? "Read" : "Write");
        }
        for (Work work : works) {
            group(work, left(work.direction()), TOP + GROUP * rows.indexOf(work.workload()), LONGEST_BAR / fastest);
        }
        return String.format(Locale.ROOT, """
                <svg xmlns="http://www.w3.org/2000/svg" width="%1$d" height="%2$d" viewBox="0 0 %1$d %2$d" \
                font-family="sans-serif" fill="#222" role="img">
                <title>Speed of typed-codec and its peers</title>
                <rect width="100%%" height="100%%" fill="#fff"/>
                %3$s</svg>
                """, 2 * PANEL + MARGIN, TOP + GROUP * rows.size(), shapes);
    }

    private void group(Work work, int x, int y, double scale) {
        text(x, y + GROUP / 2 - 3, 12, Trial.nameOf(work.workload()));
        for (int i = 0; i < SIDES.size(); i++) {
            Optional<Double> speed = speed(work, SIDES.get(i));
            int length = (int) Math.round(speed.orElse(0.0) * scale);
            rectangle(x + LABEL, y + BAR * i, length, COLOURS.get(i));
            text(
                    x + LABEL + length + 4,
                    y + BAR * i + 9,
                    10,
                    speed.map(Cost::times).orElse("not timed"));
        }
    }

    private Optional<Double> speed(Work work, Side side) {
        return results.speed(work, side, Side.JACKSON);
    }

    private static int left(Trial.Direction direction) {
        return MARGIN + PANEL * direction.ordinal();
    }

    private void rectangle(int x, int y, int width, String colour) {
        add("<rect x=\"%d\" y=\"%d\" width=\"%d\" height=\"%d\" fill=\"%s\"/>", x, y, width, BAR - 1, colour);
    }

    private void text(int x, int y, int size, String text) {
        add("<text x=\"%d\" y=\"%d\" font-size=\"%d\">%s</text>", x, y, size, text);
    }

    private void add(String shape, Object... values) {
        shapes.append(String.format(Locale.ROOT, shape, values)).append('\n');
    }
}
