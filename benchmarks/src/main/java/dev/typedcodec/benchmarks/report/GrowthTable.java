package dev.typedcodec.benchmarks.report;

import dev.typedcodec.benchmarks.growth.Growth;
import dev.typedcodec.benchmarks.growth.Medium;
import dev.typedcodec.benchmarks.growth.Strain;
import dev.typedcodec.benchmarks.work.Trial;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What ten times the awkward input costs, in Markdown. */
public final class GrowthTable {

    private final Map<Growth, String> ratios = new HashMap<>();
    private final Map<Growth, String> times = new HashMap<>();

    public void put(Growth growth, Cost usual, Cost tenfold) {
        ratios.put(
                growth,
                Cost.times(tenfold.micros() / usual.micros()) + ", " + Cost.times(tenfold.bytes() / usual.bytes()));
        times.put(growth, tenfold.time());
    }

    public String markdown() {
        return table("Time and allocation at ten times the size", ratios) + table("Time at that size", times);
    }

    private static String table(String title, Map<Growth, String> cells) {
        List<List<String>> rows = Arrays.stream(Strain.values())
                .map(strain -> Tables.row(
                        Trial.nameOf(strain),
                        Arrays.stream(Medium.values())
                                .map(medium -> cells.getOrDefault(new Growth(strain, medium), Tables.NOTHING))))
                .toList();
        return Tables.table(
                title, Tables.row("Input", Arrays.stream(Medium.values()).map(Trial::nameOf)), rows);
    }
}
