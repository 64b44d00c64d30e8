package dev.typedcodec.spring.wire;

import static org.assertj.core.api.Assertions.assertThat;

import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.net.Socket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

@ParameterizedClass
@EnumSource(Stack.class)
record MixedLoadTest(Stack stack) {

    private static final int THREADS = 4;
    private static final String PADDING = "x".repeat(16 * 1024);

    @Test
    @Timeout(300)
    void goodBadAndBrokenOffRequestsGetRightAnswersAndLeaveNothingBehind() throws Exception {
        long failuresBefore = serverErrors();
        load(1, 100);
        long settled = heapInUse();

        load(2, 500);

        // The bodies add up to some 25 MB, so keeping those of any one kind would show.
        assertThat(heapInUse() - settled).isLessThan(4L << 20);
        assertThat(serverErrors()).isEqualTo(failuresBefore);
    }

    private void load(int seed, int requestsOfEachThread) throws Exception {
        ExecutorService threads = Executors.newFixedThreadPool(THREADS);
        try {
            List<Future<?>> done = new ArrayList<>();
            for (int thread = 0; thread < THREADS; thread++) {
                Random random = new Random((long) seed * THREADS + thread);
                done.add(threads.submit(() -> {
                    for (int i = 0; i < requestsOfEachThread; i++) {
                        request(random.nextInt(6), random.nextInt(1, Integer.MAX_VALUE));
                    }
                    return null;
                }));
            }
            for (Future<?> future : done) {
                future.get();
            }
        } finally {
            threads.shutdownNow();
        }
    }

    private void request(int kind, int n) throws IOException {
        String order =
                "{\"k" + n + "\": \"" + PADDING + "\", \"customer_name\": \"c" + n + "\", \"tags\": [], \"quantity\": ";
        switch (kind) {
            case 0 ->
                assertThat(post(order + n + "}").ok())
                        .isEqualTo("{'customer_name':'c" + n + "','quantity':" + n + ",'tags':[],'status':'OPEN'}");
            case 1 -> assertThat(post(order + -n + "}").errors()).containsExactly("pointer=/quantity too_small");
            case 2 -> assertThat(post(order).errors()).containsExactly("pointer= syntax");
            case 3 ->
                assertThat(stack.get("/find?k" + n + "=1&ids=" + n).ok())
                        .isEqualTo("{'ids':[" + n + "],'names':[],'size':20}");
            case 4 ->
                assertThat(stack.post("/signups", "application/x-www-form-urlencoded", "age=x&name=" + PADDING)
                                .errors())
                        .containsExactly("parameter=age type");
            default ->
                assertThat(brokenOff(order)).doesNotStartWith("HTTP/1.1 5").doesNotStartWith("HTTP/1.1 2");
        }
    }

    private Answer post(String json) {
        return stack.post("/orders", "application/json", json);
    }

    /** Sends less than it announces, and gives what the server says before it hangs up. */
    private String brokenOff(String start) throws IOException {
        try (Socket socket = new Socket("127.0.0.1", URI.create(stack.url()).getPort())) {
            socket.setSoTimeout(60_000);
            String request =
                    "POST /orders HTTP/1.1\r\nHost: localhost\r\nContent-Type: application/json\r\nContent-Length: 100000\r\n\r\n"
                            + start;
            socket.getOutputStream().write(request.getBytes(StandardCharsets.UTF_8));
            socket.shutdownOutput();
            return new String(socket.getInputStream().readAllBytes(), StandardCharsets.ISO_8859_1);
        }
    }

    /** Counts also the answers that no caller was left to read. */
    private long serverErrors() {
        return stack
                .context()
                .getBean(MeterRegistry.class)
                .find("http.server.requests")
                .tag("outcome", "SERVER_ERROR")
                .timers()
                .stream()
                .mapToLong(Timer::count)
                .sum();
    }

    private static long heapInUse() {
        System.gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }
}
