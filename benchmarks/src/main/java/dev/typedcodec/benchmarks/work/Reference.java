package dev.typedcodec.benchmarks.work;

import java.util.Arrays;
import tools.jackson.databind.cfg.DateTimeFeature;
import tools.jackson.databind.json.JsonMapper;

/** Jackson databind, which writes the documents and judges each side's answers. */
public final class Reference {

    /** Keeps offsets, as every other side does. */
    public static final JsonMapper MAPPER = JsonMapper.builder()
            .disable(DateTimeFeature.ADJUST_DATES_TO_CONTEXT_TIME_ZONE)
            .build();

    private Reference() {}

    /** Compares through JSON, since records compare arrays by identity, and maps may differ in order. */
    static boolean same(Object one, Object other) {
        byte[] first = MAPPER.writeValueAsBytes(one);
        byte[] second = MAPPER.writeValueAsBytes(other);
        return Arrays.equals(first, second) || MAPPER.readTree(first).equals(MAPPER.readTree(second));
    }
}
