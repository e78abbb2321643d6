package dev.autoapi.tck.stress;

import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/** Keeps what a run measured beside the server's log, in a folder that each run empties. */
final class Figures {

    static final Path FOLDER = Path.of("target", "servers", System.getProperty("tck.server"));

    private Figures() {}

    static void note(String format, Object... values) {
        String line = String.format(Locale.ROOT, format, values);
        System.out.println(line);
        try {
            Files.writeString(FOLDER.resolve("figures.txt"), line + "\n", CREATE, APPEND);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
