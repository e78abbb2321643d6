package dev.autoapi.tck.module;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Makes files that outlive a test, since the applications that use them do. They go with the build folder. */
final class Scratch {

    private Scratch() {}

    static Path folder() {
        try {
            return Files.createTempDirectory(Path.of("target").toAbsolutePath(), "modules");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Path stateFile(String json) {
        try {
            return Files.writeString(folder().resolve("modules.json"), json);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
