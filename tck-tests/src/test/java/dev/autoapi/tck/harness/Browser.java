package dev.autoapi.tck.harness;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;

/**
 * Runs a script that drives headless Chromium. Without Chromium the calling test is skipped with a message, unless the
 * environment variable {@code CI} is set: then it fails.
 */
public final class Browser {
    private static final List<String> NAMES = List.of("chromium", "chromium-browser", "google-chrome");

    private Browser() {}

    /** Runs a script as {@link Node#run} does, with the browser's path as its first argument. */
    public static String run(String script, String... arguments) {
        return Node.run(
                script,
                Stream.concat(Stream.of(executable()), Stream.of(arguments)).toArray(String[]::new));
    }

    private static String executable() {
        Stream<Path> onPath = Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .flatMap(folder -> NAMES.stream().map(name -> Path.of(folder, name)));
        Optional<Path> found = Stream.concat(
                        Stream.ofNullable(System.getenv("CHROMIUM")).map(Path::of), onPath)
                .filter(Files::isExecutable)
                .findFirst();
        if (found.isPresent()) {
            return found.get().toString();
        }
        String message = "This test needs Chromium on the PATH, or its path in the environment variable CHROMIUM.";
        if (System.getenv("CI") != null) {
            throw new AssertionError(message);
        }
        System.err.println("SKIPPED: " + message);
        return Assumptions.abort(message);
    }
}
