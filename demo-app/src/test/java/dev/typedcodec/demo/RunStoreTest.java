package dev.typedcodec.demo;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class RunStoreTest {
    @Test
    void forgetsTheOldestRunOnceItIsFull() {
        RunStore store = new RunStore();
        for (int i = 0; i <= RunStore.CAPACITY; i++) {
            store.add(new Run(
                    new UUID(0, i), "run", Run.Status.QUEUED, new Optimizer.Sgd(1, 0), 1, List.of(), Instant.EPOCH));
        }

        assertThat(store.get(new UUID(0, 0))).isEmpty();
        assertThat(store.get(new UUID(0, 1))).isPresent();
    }
}
