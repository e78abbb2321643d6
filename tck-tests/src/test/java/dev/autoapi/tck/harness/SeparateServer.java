package dev.autoapi.tck.harness;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.autoapi.embedded.EmbeddedServer;
import dev.autoapi.servers.Installation;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The embedded runtime in a process of its own. Closing it kills the process, with no chance to clean up. */
public final class SeparateServer implements AutoCloseable {

    private final Process process;

    private SeparateServer(Process process) {
        this.process = process;
    }

    public static SeparateServer start(Path war, String... jvmOptions) throws IOException {
        var command = new ArrayList<>(List.of(Installation.java(), "-XX:TieredStopAtLevel=1"));
        command.addAll(List.of(jvmOptions));
        command.addAll(List.of(SeparateServer.class.getName(), war.toString()));
        var builder = new ProcessBuilder(command).redirectErrorStream(true);
        builder.environment().put("CLASSPATH", System.getProperty("java.class.path"));
        return new SeparateServer(builder.start());
    }

    /** Waits until the process prints the text, and fails if it ends first. */
    public void awaitOutput(String text) throws IOException {
        BufferedReader lines = process.inputReader(UTF_8);
        var printed = new StringBuilder();
        for (String line = lines.readLine(); line != null; line = lines.readLine()) {
            if (line.contains(text)) {
                return;
            }
            printed.append(line).append('\n');
        }
        throw new AssertionError("The server ended without printing \"" + text + "\":\n" + printed);
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }

    /** Ends once the WAR has started or failed, or when the tests do. */
    public static void main(String[] arguments) {
        ProcessHandle.current()
                .parent()
                .ifPresent(tests ->
                        tests.onExit().thenRun(() -> Runtime.getRuntime().halt(1)));
        Thread.currentThread().setContextClassLoader(new PlatformLoader());
        try {
            EmbeddedServer.builder().war(Path.of(arguments[0])).start().close();
        } catch (RuntimeException | LinkageError e) {
            e.printStackTrace();
        }
        Runtime.getRuntime().halt(0);
    }
}
