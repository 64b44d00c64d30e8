package dev.typedcodec.demo;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The demo's jar in a process of its own, as {@code run-demo} starts it. */
final class Demo implements AutoCloseable {
    private static final Pattern ADDRESS = Pattern.compile("Open (http://127\\.0\\.0\\.1:\\d+)/");

    private final Process process;
    private final StringBuffer output = new StringBuffer();
    private final CompletableFuture<String> address = new CompletableFuture<>();

    Demo(String... arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-Dspring.aot.enabled=" + Boolean.getBoolean("demo.aot"),
                "-jar",
                "target/typed-codec-demo.jar",
                "--server.port=0"));
        command.addAll(List.of(arguments));
        process = new ProcessBuilder(command).redirectErrorStream(true).start();
        new Thread(this::listen).start();
    }

    /** Waits for the start, and fails with the output if there is none. */
    String address() {
        return address.orTimeout(3, TimeUnit.MINUTES).join();
    }

    String output() {
        return output.toString();
    }

    int exitCode() throws InterruptedException {
        return process.waitFor();
    }

    @Override
    public void close() {
        process.destroy();
        process.onExit().join();
    }

    private void listen() {
        try (BufferedReader lines = process.inputReader()) {
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                output.append(line).append('\n');
                Matcher open = ADDRESS.matcher(line);
                if (open.find()) {
                    address.complete(open.group(1));
                }
            }
            address.completeExceptionally(new IllegalStateException("The demo has stopped:\n" + output));
        } catch (IOException e) {
            address.completeExceptionally(e);
        }
    }
}
