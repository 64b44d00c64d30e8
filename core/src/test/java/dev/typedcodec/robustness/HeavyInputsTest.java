package dev.typedcodec.robustness;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HeavyInputsTest {

    @Test
    void answersEachInASmallHeapAndOnADefaultStack(@TempDir Path folder) throws IOException, InterruptedException {
        // Work in the square of these inputs would take far longer.
        assertThat(SmallHeap.run(HeavyInputs.class, List.of(), 90, folder))
                .containsExactly(
                        "a million bad elements: 100 too_small",
                        "many unknown keys: 1 missing",
                        "colliding unknown keys: read",
                        "colliding keys of a map: read",
                        "colliding keys of a value type: 1 limit",
                        "colliding elements of a set: 1 limit",
                        "a list that copies on writing: read",
                        "a huge exponent as a whole number: 1 limit",
                        "a huge exponent under a constraint: 1 limit",
                        "a tiny exponent as a date: 1 limit",
                        "a million digits: 1 limit",
                        "499 records: read",
                        "499 untyped levels: read",
                        "tags last at 498 levels: read",
                        "500 untagged lists: read",
                        "500 untagged maps: read",
                        "500 untagged levels: read",
                        "500 untagged levels around a bad value: 1 type",
                        "hooks at 100 levels: read",
                        "hooks at 498 levels: read",
                        "100,000 records: 1 limit",
                        "100,000 levels in an ignored key: 1 limit",
                        "100,000 levels before a tag: 1 limit",
                        "100,000 untyped levels: 1 limit");
    }
}
