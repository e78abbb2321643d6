package dev.autoapi.tck.harness;

import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;

/**
 * Runs the scripts in {@code src/test/node}, with the packages of its {@code package.json}. Without Node.js the calling
 * test is skipped with a message, unless the environment variable {@code CI} is set: then it fails.
 */
public final class Node {

    private static final Path SOURCES = ClassPath.SOURCES.resolve("node");
    private static final Path FOLDER = ClassPath.BUILD.resolve("node");
    private static final String LOCK = "package-lock.json";
    private static final String NPM = System.getProperty("os.name").startsWith("Windows") ? "npm.cmd" : "npm";
    private static boolean prepared;

    private Node() {}

    /** Runs a script and returns its standard output. Any exit status but 0 fails the test. */
    public static String run(String script, String... arguments) {
        var command = new ArrayList<>(List.of("node", script));
        command.addAll(List.of(arguments));
        return Command.run(folder(), command);
    }

    /** Returns the folder that scripts run in. It has {@code node_modules}, and a test may add files to it. */
    public static synchronized Path folder() {
        if (!prepared) {
            try {
                requireNode();
                copyScripts();
                install();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            prepared = true;
        }
        return FOLDER;
    }

    private static void requireNode() {
        try {
            Command.run(ClassPath.BUILD, List.of("node", "--version"));
        } catch (UncheckedIOException e) {
            String message = "This test needs Node.js 20 or later, with npm, on the PATH.";
            if (System.getenv("CI") != null) {
                throw new AssertionError(message, e);
            }
            System.err.println("SKIPPED: " + message);
            Assumptions.abort(message);
        }
    }

    private static void copyScripts() throws IOException {
        try (Stream<Path> files = Files.walk(SOURCES)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Path copy = FOLDER.resolve(SOURCES.relativize(file));
                Files.createDirectories(copy.getParent());
                Files.copy(file, copy, REPLACE_EXISTING);
            }
        }
    }

    private static void install() throws IOException {
        Path installed = FOLDER.resolve("node_modules/.installed-" + LOCK);
        if (!Files.exists(installed) || Files.mismatch(installed, FOLDER.resolve(LOCK)) >= 0) {
            Command.run(FOLDER, List.of(NPM, "ci", "--include=dev", "--prefer-offline"));
            Files.copy(FOLDER.resolve(LOCK), installed, REPLACE_EXISTING);
        }
    }
}
