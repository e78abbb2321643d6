package dev.autoapi.tck.harness;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Runs another program to its end. */
public final class Command {

    private static final int TIMEOUT_MINUTES = 4;

    private Command() {}

    /** Returns the program's standard output. Any exit status but 0 fails the test, showing all that it printed. */
    public static String run(Path folder, List<String> command) {
        try {
            Path out = Files.createTempFile(ClassPath.BUILD, "command", ".out");
            Path err = Files.createTempFile(ClassPath.BUILD, "command", ".err");
            try {
                var builder = new ProcessBuilder(command).directory(folder.toFile());
                String problem = await(builder.redirectOutput(out.toFile())
                        .redirectError(err.toFile())
                        .start());
                if (problem != null) {
                    throw new AssertionError(
                            command + " " + problem + ":\n" + Files.readString(out) + Files.readString(err));
                }
                return Files.readString(out);
            } finally {
                Files.delete(out);
                Files.delete(err);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String await(Process process) throws IOException {
        try {
            process.getOutputStream().close();
            if (!process.waitFor(TIMEOUT_MINUTES, TimeUnit.MINUTES)) {
                return "did not end in " + TIMEOUT_MINUTES + " minutes";
            }
            return process.exitValue() == 0 ? null : "ended with status " + process.exitValue();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return "was interrupted";
        } finally {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly();
        }
    }
}
