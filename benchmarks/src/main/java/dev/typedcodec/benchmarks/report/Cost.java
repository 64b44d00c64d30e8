package dev.typedcodec.benchmarks.report;

import java.util.Locale;

/** The time that one operation takes, and the memory that it allocates. */
public record Cost(double micros, double bytes) {

    String time() {
        return micros < 1000 ? rounded(micros) + " µs" : rounded(micros / 1000) + " ms";
    }

    String memory() {
        return bytes < 1 << 20 ? rounded(bytes / 1024) + " KB" : rounded(bytes / (1 << 20)) + " MB";
    }

    static String times(double ratio) {
        return rounded(ratio) + "×";
    }

    private static String rounded(double value) {
        return String.format(Locale.ROOT, value < 10 ? "%.2f" : value < 100 ? "%.1f" : "%.0f", value);
    }
}
