package dev.typedcodec.benchmarks.model;

import java.time.LocalDate;
import java.util.List;

/** A typical query. */
public record Search(
        String text,
        Order.Status status,
        List<Integer> ids,
        Range total,
        LocalDate since,
        boolean gift,
        int page,
        int size) {

    public record Range(int min, int max) {}
}
